package org.lambdajs.engine.builtins.url;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/** {@code URL}. */
@Builtins("URL")
final class UrlConstructor {
  private UrlConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.URL_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object... arguments) {
    JsObject target = Calls.requireNew(realm, newTarget, "URL");
    String text = UrlFamily.required(realm, arguments, 0, "url");
    Url url = resolve(realm, text, UrlFamily.optional(realm, arguments, 1));
    if (url == null) {
      throw invalid(realm, text);
    }
    return new UrlObject(Calls.prototypeFor(realm, target, Intrinsic.URL_PROTOTYPE), url);
  }

  @Builtin(name = "parse", length = 1)
  static Object parse(Realm realm, Object self, Object... arguments) {
    String text = UrlFamily.required(realm, arguments, 0, "url");
    Url url = resolve(realm, text, UrlFamily.optional(realm, arguments, 1));
    return url == null ? NULL : new UrlObject(realm.intrinsic(Intrinsic.URL_PROTOTYPE), url);
  }

  @Builtin(name = "canParse", length = 1)
  static boolean canParse(Realm realm, Object self, Object... arguments) {
    return parse(realm, self, arguments) != NULL;
  }

  private static @Nullable Url resolve(Realm realm, String text, @Nullable String baseText) {
    Url base = baseText == null ? null : UrlParser.parse(realm, baseText, null);
    return baseText != null && base == null ? null : UrlParser.parse(realm, text, base);
  }

  static ThrownValue invalid(Realm realm, String text) {
    return realm.typeError("Invalid URL: " + Descriptions.of(text));
  }
}
