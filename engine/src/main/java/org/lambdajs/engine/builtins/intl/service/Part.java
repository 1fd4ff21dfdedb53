package org.lambdajs.engine.builtins.intl.service;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsArray;

/** A piece of formatted text. Its label, if it has one, is its unit or its end of a range. */
public record Part(String type, String value, @Nullable String label) {
  public static final String LITERAL = "literal";
  public static final String SHARED = "shared";

  public static Part literal(String value) {
    return new Part(LITERAL, value, null);
  }

  public Part labelled(@Nullable String newLabel) {
    return new Part(type, value, newLabel);
  }

  public static String join(Realm realm, List<Part> parts) {
    TextBuilder text = new TextBuilder(realm);
    parts.forEach(part -> text.append(part.value));
    return text.toString();
  }

  /** What {@code formatToParts} gives. Labels go in the property that is named. */
  public static JsArray toArray(Realm realm, List<Part> parts, String labelName) {
    JsArray array = JsArray.empty(realm);
    for (Part part : parts) {
      Report report = new Report(realm).add("type", part.type).add("value", part.value);
      array.append(realm, report.add(labelName, part.label).object());
    }
    return array;
  }
}
