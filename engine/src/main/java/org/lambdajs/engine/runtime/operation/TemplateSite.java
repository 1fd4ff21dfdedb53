package org.lambdajs.engine.runtime.operation;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Root;

/** The strings of one tagged template. */
public final class TemplateSite {
  private final List<@Nullable String> cooked;
  private final List<String> raw;

  public TemplateSite(List<@Nullable String> cooked, List<String> raw) {
    this.cooked = cooked;
    this.raw = raw;
  }

  /** #sec-gettemplateobject */
  public JsObject objectFor(Closure user) {
    IdentityHashMap<Object, JsObject> known = user.instance.script.templateObjects();
    JsObject template = known.get(this);
    if (template == null) {
      template = create(user.realm);
      known.put(this, template);
    }
    return template;
  }

  private JsObject create(Realm realm) {
    JsArray strings = JsArray.empty(realm);
    for (String text : cooked) {
      strings.append(realm, Root.orUndefined(text));
    }
    JsArray rawStrings = JsArray.copyOf(realm, raw);
    Properties.setIntegrityLevel(realm, rawStrings, true);
    strings.putOwn("raw", rawStrings, Attributes.NONE);
    Properties.setIntegrityLevel(realm, strings, true);
    return strings;
  }
}
