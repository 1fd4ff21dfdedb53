package org.lambdajs.engine.runtime.value;

import java.math.BigInteger;
import org.lambdajs.engine.runtime.object.JsObject;

/** Short texts for values in error messages. Making one never runs script. */
public final class Descriptions {
  private static final int MAX_QUOTED_LENGTH = 60;

  private Descriptions() {}

  public static String of(Object value) {
    if (Strings.isString(value)) {
      return '"' + shortened(value.toString()) + '"';
    }
    if (value instanceof BigInteger big && big.bitLength() > MAX_QUOTED_LENGTH * Byte.SIZE) {
      return "a BigInt of " + big.bitLength() + " bits";
    }
    if (value instanceof JsObject object) {
      if (object.isCallable()) {
        return object.peek("name") instanceof String name && !name.isEmpty()
            ? "function " + shortened(name)
            : "an anonymous function";
      }
      return "#<" + shortened(className(object)) + ">";
    }
    if (value instanceof Symbol symbol
        && symbol.description() != null
        && symbol.description().length() > MAX_QUOTED_LENGTH) {
      return "Symbol(" + shortened(symbol.description()) + ")";
    }
    if (value instanceof Double number) {
      return NumberPrinter.print(number);
    }
    return BigInts.isBigInt(value) ? value + "n" : value.toString();
  }

  private static String shortened(String text) {
    return text.length() <= MAX_QUOTED_LENGTH ? text : text.substring(0, MAX_QUOTED_LENGTH) + "...";
  }

  /** The name of the object's constructor. */
  public static String className(JsObject object) {
    return object.peek("constructor") instanceof JsObject constructor
            && constructor.peek("name") instanceof String name
            && !name.isEmpty()
        ? name
        : "Object";
  }
}
