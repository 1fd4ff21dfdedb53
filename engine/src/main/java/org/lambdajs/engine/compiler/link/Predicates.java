package org.lambdajs.engine.compiler.link;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Rope;

/**
 * Questions that generated code asks. None throws on a wrong guess: the branch that leaves stays in
 * the generated method, where HotSpot's profile of it is that method's own.
 */
public final class Predicates {
  private Predicates() {}

  // The values of tests, where no branch consumes them.

  public static boolean isNull(@Nullable Object value) {
    return value == null;
  }

  public static boolean same(@Nullable Object a, @Nullable Object b) {
    return a == b;
  }

  public static boolean equal(int a, int b) {
    return a == b;
  }

  public static boolean equal(double a, double b) {
    return a == b;
  }

  public static boolean less(int a, int b) {
    return a < b;
  }

  public static boolean less(double a, double b) {
    return a < b;
  }

  public static boolean lessOrEqual(int a, int b) {
    return a <= b;
  }

  public static boolean lessOrEqual(double a, double b) {
    return a <= b;
  }

  /** Whether the double is an int, and so not -0. */
  public static boolean isInt(double value) {
    return Double.doubleToRawLongBits((int) value) == Double.doubleToRawLongBits(value);
  }

  public static boolean isNegativeZero(int product, int a, int b) {
    return product == 0 && (a | b) < 0;
  }

  public static boolean isReference(@Nullable Object value) {
    return !(value instanceof Number || value instanceof Boolean);
  }

  public static boolean isObjectOrNullish(Object value) {
    return value instanceof JsObject || value instanceof Root;
  }

  /** Whether converting the value to a number is trivial. */
  public static boolean isNumberLike(Object value) {
    return Numbers.isNumber(value) || value instanceof Root || value instanceof Boolean;
  }

  /** {@code ==} between objects, undefined and null. */
  public static boolean sameOrBothNullish(Object a, Object b) {
    return HostWrapper.same(a, b) || (a instanceof Root && b instanceof Root);
  }

  public static boolean equalsText(Object value, String text) {
    return value == text
        || (value instanceof String flat ? flat.equals(text) : equalsRope(value, text));
  }

  private static boolean equalsRope(Object value, String text) {
    return value instanceof Rope && Comparisons.strictlyEqual(value, text);
  }

  public static boolean isInitialized(Cell cell) {
    return cell.word != 0 || cell.ref != null;
  }

  /** 1 or 0; or -1 when the chain is long or has an object that could run script. */
  public static int inherits(Object value, JsObject prototype) {
    JsObject link = value instanceof JsObject object ? object : null;
    for (int links = 0; link != null; links++) {
      JsObject parent = link.prototype;
      if (parent == prototype) {
        return 1;
      }
      if ((parent == null && link instanceof ExoticObject)
          || links > Tuning.MAX_UNCHARGED_PROTOTYPES) {
        return -1;
      }
      link = parent;
    }
    return 0;
  }
}
