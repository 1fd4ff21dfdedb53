package org.lambdajs.engine.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * Converts between the two forms of an Item.
 *
 * <p>In flight an Item is an {@code Integer}, {@code Double}, {@code Boolean}, {@code String},
 * {@link Rope}, {@link Symbol}, {@code Long} or {@code BigInteger} (both BigInts), {@link Root} or
 * {@code JsObject}; Java's null is <i>empty</i>. A {@code Double} may hold a whole number.
 *
 * <p>At rest it is a tagged word and a reference, of which at most one is not zero.
 */
public final class Items {
  private static final int TAG_SHIFT = 48;
  private static final long INT_TAG = 1L << TAG_SHIFT;
  private static final long BOOLEAN_TAG = 2L << TAG_SHIFT;
  private static final long BIGINT_TAG = 3L << TAG_SHIFT;
  private static final long PAYLOAD = INT_TAG - 1;
  private static final int PAYLOAD_SHIFT = Long.SIZE - TAG_SHIFT;

  /** Lifts a double's bits above the tags. Only a non-canonical NaN could wrap around. */
  private static final int DOUBLE_SHIFT = 50;

  private static final long DOUBLE_OFFSET = 1L << DOUBLE_SHIFT;

  private Items() {}

  /** The word lane of a value: zero when it belongs in the reference lane. */
  public static long word(@Nullable Object value) {
    if (value instanceof Integer integer) {
      return intWord(integer);
    }
    if (value instanceof Double number) {
      return doubleWord(number);
    }
    if (value instanceof Boolean truth) {
      return booleanWord(truth);
    }
    return value instanceof Long big ? bigIntWord(big) : 0;
  }

  /** The reference lane that goes with {@code word(value)}. */
  public static @Nullable Object ref(long word, @Nullable Object value) {
    return word == 0 ? value : null;
  }

  public static @Nullable Object read(long word, @Nullable Object ref) {
    return ref != null ? ref : fromWord(word);
  }

  public static long intWord(int value) {
    return INT_TAG | (value & 0xFFFF_FFFFL);
  }

  public static long doubleWord(double value) {
    return Double.doubleToLongBits(value) + DOUBLE_OFFSET;
  }

  public static long booleanWord(boolean value) {
    return BOOLEAN_TAG | (value ? 1 : 0);
  }

  private static long bigIntWord(long value) {
    return (value << PAYLOAD_SHIFT) >> PAYLOAD_SHIFT == value ? BIGINT_TAG | (value & PAYLOAD) : 0;
  }

  private static @Nullable Object fromWord(long word) {
    if (intMismatch(word) == 0) {
      return (int) word;
    }
    if (isDouble(word)) {
      return doubleOf(word);
    }
    if (word >= BIGINT_TAG) {
      return (word << PAYLOAD_SHIFT) >> PAYLOAD_SHIFT;
    }
    return word == 0 ? null : Boolean.valueOf(booleanOf(word));
  }

  // Compiled code tests a word, and then takes its payload.

  /** Zero when the word holds an int. Without a branch, it has no profile to pollute. */
  public static int intMismatch(long word) {
    return (int) (word >>> Integer.SIZE) ^ (int) (INT_TAG >>> Integer.SIZE);
  }

  /** Zero when the word holds a boolean. */
  public static int booleanMismatch(long word) {
    return (int) (word >>> TAG_SHIFT) ^ (int) (BOOLEAN_TAG >>> TAG_SHIFT);
  }

  private static boolean isDouble(long word) {
    return word >>> DOUBLE_SHIFT != 0;
  }

  public static boolean isNumber(long word) {
    return isDouble(word) || intMismatch(word) == 0;
  }

  private static double doubleOf(long word) {
    return Double.longBitsToDouble(word - DOUBLE_OFFSET);
  }

  public static double numberOf(long word) {
    return isDouble(word) ? doubleOf(word) : (int) word;
  }

  public static boolean booleanOf(long word) {
    return ((int) word & 1) != 0;
  }
}
