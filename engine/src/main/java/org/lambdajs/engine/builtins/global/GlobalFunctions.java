package org.lambdajs.engine.builtins.global;

import static org.lambdajs.engine.runtime.value.Conversions.toNumber;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;

import org.lambdajs.engine.builtins.number.NumberFamily;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.DebugHook;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-function-properties-of-the-global-object, and {@code print}. */
@Builtins("globalThis")
final class GlobalFunctions {
  private GlobalFunctions() {}

  @Builtin(name = "isFinite", length = 1)
  static boolean isFinite(Realm realm, Object self, Object value) {
    return Double.isFinite(toNumber(realm, value));
  }

  @Builtin(name = "isNaN", length = 1)
  static boolean isNaN(Realm realm, Object self, Object value) {
    return Double.isNaN(toNumber(realm, value));
  }

  @Value(name = "parseFloat", attributes = Attributes.HIDDEN)
  static Object parseFloat(Realm realm) {
    return NumberFamily.parser(realm, "parseFloat");
  }

  @Value(name = "parseInt", attributes = Attributes.HIDDEN)
  static Object parseInt(Realm realm) {
    return NumberFamily.parser(realm, "parseInt");
  }

  @Builtin(name = "decodeURI", length = 1)
  static Object decodeUri(Realm realm, Object self, Object text) {
    return PercentEncoding.decode(realm, toStr(realm, text), PercentEncoding.DELIMITERS);
  }

  @Builtin(name = "decodeURIComponent", length = 1)
  static Object decodeUriComponent(Realm realm, Object self, Object text) {
    return PercentEncoding.decode(realm, toStr(realm, text), "");
  }

  @Builtin(name = "encodeURI", length = 1)
  static Object encodeUri(Realm realm, Object self, Object text) {
    return PercentEncoding.encode(
        realm, toStr(realm, text), PercentEncoding.MARKS + PercentEncoding.DELIMITERS);
  }

  @Builtin(name = "encodeURIComponent", length = 1)
  static Object encodeUriComponent(Realm realm, Object self, Object text) {
    return PercentEncoding.encode(realm, toStr(realm, text), PercentEncoding.MARKS);
  }

  @Builtin(name = "escape", length = 1)
  static Object escape(Realm realm, Object self, Object text) {
    return PercentEncoding.escape(realm, toStr(realm, text));
  }

  @Builtin(name = "unescape", length = 1)
  static Object unescape(Realm realm, Object self, Object text) {
    return PercentEncoding.unescape(realm, toStr(realm, text));
  }

  /** Writes its arguments as strings, on one line. */
  @Builtin(name = "print", length = 1)
  static void print(Realm realm, Object self, Object... values) {
    TextBuilder line = new TextBuilder(realm);
    for (int i = 0; i < values.length; i++) {
      String text = values[i] instanceof Symbol ? values[i].toString() : toStr(realm, values[i]);

      line.append(i == 0 ? "" : " ").append(text);
    }

    String text = line.toString();
    DebugHook debugger = realm.agent.services.watchingDebugger();
    if (debugger != null) {
      debugger.logged(realm, "log", new Object[] {text});
    }
    realm.agent.host.printLine(text, false);
  }
}
