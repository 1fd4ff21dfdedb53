package org.lambdajs.engine.runtime.object;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.shape.Shape;

/**
 * Stands for an object of the host, and tells operators and built-ins what they can't learn from
 * its properties. Wrappers of equal values, such as two dates, are {@link #equals equal}, and the
 * language then takes them for one.
 */
public abstract class HostWrapper extends ExoticObject implements HostValue {
  /** From {@link #orderAgainst}: the language's own rules apply. */
  public static final int NO_ORDER = Integer.MIN_VALUE;

  protected HostWrapper(Shape root, @Nullable JsObject prototype) {
    super(root, prototype);
  }

  /** Strict equality, where at least one of the values is an object or nullish. */
  public static boolean same(Object a, Object b) {
    return a == b || (a instanceof HostWrapper && b instanceof HostWrapper && a.equals(b));
  }

  /** -1, 0 or 1 as it is less than, level with or more than any value; or {@link #NO_ORDER}. */
  public int orderAgainst(Realm realm, Object other) {
    return NO_ORDER;
  }

  /** Its text beside a string, where its primitive would lose digits; or null. */
  public @Nullable String exactText() {
    return null;
  }

  /** The milliseconds of the instant that it is, or NaN. */
  public double timeValue() {
    return Double.NaN;
  }

  /** A copy of the bytes that it holds, or null if it is no binary data. */
  public byte @Nullable [] copyOfBytes(Realm realm) {
    return null;
  }

  /** Puts items in place of a range of a list at once; false if it must be done one by one. */
  public boolean splice(Realm realm, long start, long count, Object[] items) {
    return false;
  }
}
