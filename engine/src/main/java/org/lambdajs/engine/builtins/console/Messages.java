package org.lambdajs.engine.builtins.console;

import static org.lambdajs.engine.runtime.value.Conversions.toNumber;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.builtins.json.JsonWriter;
import org.lambdajs.engine.builtins.number.NumberFamily;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** Joins the arguments of a {@code console} method, of which the first may be a format. */
final class Messages {
  private static final String SPECIFIERS = "sdifjoOc";
  private static final int DETAILED_DEPTH = 4;

  private Messages() {}

  static String format(Realm realm, Object... values) {
    TextBuilder out = new TextBuilder(realm);
    int used =
        values.length > 1 && Strings.isString(values[0]) ? substitute(realm, values, out) : 0;
    for (int i = used; i < values.length; i++) {
      out.append(i == 0 ? "" : " ")
          .append(
              Strings.isString(values[i])
                  ? values[i].toString()
                  : Inspector.inspect(realm, values[i]));
    }
    return out.toString();
  }

  /** Returns how many of the values it used. */
  private static int substitute(Realm realm, Object[] values, TextBuilder out) {
    String format = values[0].toString();
    int used = 1;
    for (int i = 0; i < format.length(); i++) {
      char specifier =
          format.charAt(i) == '%' && i + 1 < format.length() ? format.charAt(i + 1) : 0;
      if (used < values.length && SPECIFIERS.indexOf(specifier) >= 0) {
        out.append(convert(realm, specifier, values[used++]));
        i++;
      } else {
        out.append(format.charAt(i));
        i += specifier == '%' ? 1 : 0;
      }
    }
    return used;
  }

  private static String convert(Realm realm, char specifier, Object value) {
    return switch (specifier) {
      case 's' -> string(realm, value);
      case 'd', 'i', 'f' -> Literals.of(number(realm, specifier, value), 0);
      case 'j' -> Root.orUndefined(JsonWriter.write(realm, value, UNDEFINED, UNDEFINED)).toString();
      case 'o' -> Inspector.inspect(realm, value, DETAILED_DEPTH);
      case 'O' -> Inspector.inspect(realm, value);
      default -> "";
    };
  }

  private static String string(Realm realm, Object value) {
    boolean hasOwnText =
        value instanceof JsObject object
            && (object.isCallable() || object.peek("toString") instanceof Closure);
    return hasOwnText || Strings.isString(value)
        ? toStr(realm, value)
        : Inspector.inspect(realm, value, 0);
  }

  private static Object number(Realm realm, char specifier, Object value) {
    if (value instanceof Symbol) {
      return Double.NaN;
    }
    if (BigInts.isBigInt(value) && specifier != 'f') {
      return value;
    }
    return specifier == 'd'
        ? Numbers.box(toNumber(realm, value))
        : NumberFamily.parser(realm, specifier == 'i' ? "parseInt" : "parseFloat")
            .call(UNDEFINED, value);
  }
}
