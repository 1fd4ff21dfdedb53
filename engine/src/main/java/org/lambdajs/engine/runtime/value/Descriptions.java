package org.lambdajs.engine.runtime.value;

import org.lambdajs.engine.runtime.object.JsObject;

/** Short texts for values in error messages. Making one never runs script. */
public final class Descriptions {
  private static final int MAX_QUOTED_LENGTH = 60;

  private Descriptions() {}

  public static String of(Object value) {
    if (Strings.isString(value)) {
      String text = value.toString();
      return text.length() <= MAX_QUOTED_LENGTH
          ? '"' + text + '"'
          : '"' + text.substring(0, MAX_QUOTED_LENGTH) + "...\"";
    }
    if (value instanceof JsObject object) {
      if (object.isCallable()) {
        return object.peek("name") instanceof String name && !name.isEmpty()
            ? "function " + name
            : "an anonymous function";
      }
      return "#<" + className(object) + ">";
    }
    if (value instanceof Double number) {
      return NumberPrinter.print(number);
    }
    return BigInts.isBigInt(value) ? value + "n" : value.toString();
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
