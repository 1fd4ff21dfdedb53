package org.lambdajs.engine.builtins.array;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;

/** The joins that are under way in a realm. As in V8, an array inside itself joins to nothing. */
final class Joiner {
  private final List<JsObject> open = new ArrayList<>();

  private Joiner() {}

  /** With {@code localeArguments}, each element is converted by its {@code toLocaleString}. */
  static String join(ArrayLike array, String separator, Object @Nullable [] localeArguments) {
    if (array.length == 0) {
      return "";
    }
    List<JsObject> open = of(array.realm).open;
    if (open.contains(array.object)) {
      return "";
    }
    int depth = open.size();
    open.add(array.object);
    try {
      return concatenate(array, separator, localeArguments);
    } finally {
      // More than one, if a stack overflow kept an inner join from cleaning up.
      while (open.size() > depth) {
        open.remove(open.size() - 1);
      }
    }
  }

  private static Joiner of(Realm realm) {
    if (realm.state(Joiner.class) instanceof Joiner known) {
      return known;
    }
    Joiner joiner = new Joiner();
    realm.setState(Joiner.class, joiner);
    return joiner;
  }

  private static String concatenate(
      ArrayLike array, String separator, Object @Nullable [] localeArguments) {
    Realm realm = array.realm;
    Strings.checkLength(realm, Math.min(array.length - 1, Integer.MAX_VALUE) * separator.length());
    TextBuilder text = new TextBuilder(realm);
    for (long i = 0; i < array.length; i++) {
      if (i > 0 && !separator.isEmpty()) {
        text.append(separator);
      }
      Object element = array.get(i);
      if (Root.isNullish(element)) {
        continue;
      }
      if (localeArguments != null) {
        element = Properties.invoke(realm, element, "toLocaleString", localeArguments);
      }
      text.append(Conversions.toStr(realm, element));
    }
    return text.toString();
  }
}
