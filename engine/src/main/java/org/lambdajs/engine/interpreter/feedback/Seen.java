package org.lambdajs.engine.interpreter.feedback;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Rope;

/** The bits of a {@link Profile}: sets of types, of receivers, or of ways that a jump went. */
public final class Seen {
  public static final int INT = 1;
  public static final int DOUBLE = 1 << 1;
  public static final int BOOLEAN = 1 << 2;
  public static final int STRING = 1 << 3;
  public static final int ROPE = 1 << 4;
  public static final int OBJECT = 1 << 5;
  public static final int NULLISH = 1 << 6;

  /** A symbol or an internal value. */
  public static final int OTHER = 1 << 7;

  public static final int BIGINT = 1 << 8;
  public static final int EMPTY = 1 << 9;

  /** How many bits a set of types takes. */
  public static final int TYPE_BITS = 10;

  public static final int NUMBER = INT | DOUBLE;
  public static final int TEXT = STRING | ROPE;

  /** The values that rest in the reference lane. */
  public static final int REFERENCE = TEXT | OBJECT | NULLISH | OTHER;

  /** Every type but empty. */
  public static final int VALUE = NUMBER | BOOLEAN | REFERENCE | BIGINT;

  // The receivers of indexed access, beside STRING and OTHER.
  public static final int INT_ARRAY = 1 << 10;
  public static final int DOUBLE_ARRAY = 1 << 11;
  public static final int OBJECT_ARRAY = 1 << 12;
  public static final int TYPED_ARRAY = 1 << 13;
  public static final int ARRAY = INT_ARRAY | DOUBLE_ARRAY | OBJECT_ARRAY;

  /** The element was not there, or storing it took more than a write. */
  public static final int MISS = 1 << 14;

  /** The last bit of a set of argument counts, which stands for all that are larger too. */
  public static final int MANY = 1 << 9;

  public static final int TAKEN = 1;
  public static final int NOT_TAKEN = 2;

  private Seen() {}

  public static int typeOf(@Nullable Object value) {
    if (value instanceof Integer) {
      return INT;
    }
    if (value instanceof JsObject) {
      return OBJECT;
    }
    if (value instanceof String) {
      return STRING;
    }
    if (value instanceof Double) {
      return DOUBLE;
    }
    if (value instanceof Boolean) {
      return BOOLEAN;
    }
    if (value instanceof Root) {
      return NULLISH;
    }
    if (value instanceof Rope) {
      return ROPE;
    }
    if (value == null) {
      return EMPTY;
    }
    return value instanceof Number ? BIGINT : OTHER;
  }

  public static int count(int arguments) {
    return 1 << Math.min(arguments, Integer.numberOfTrailingZeros(MANY));
  }

  /** The kind of an array's store. */
  public static int kindOf(Object store) {
    if (store instanceof int[]) {
      return INT_ARRAY;
    }
    return store instanceof double[] ? DOUBLE_ARRAY : OBJECT_ARRAY;
  }

  /** The types of the first or second argument, from the set that describes both. */
  public static int argument(int both, int index) {
    return (both >> (index * TYPE_BITS)) & ((1 << TYPE_BITS) - 1);
  }

  /** Whether something was seen, and all of it is allowed. */
  public static boolean only(int seen, int allowed) {
    return seen != 0 && (seen & ~allowed) == 0;
  }
}
