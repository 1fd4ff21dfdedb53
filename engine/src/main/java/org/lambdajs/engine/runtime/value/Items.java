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
  // Compiled code spells out the tests below, since HotSpot inlines only so much into one method.
  public static final int TAG_SHIFT = 48;
  public static final long BOOLEAN_TAG = 1L << TAG_SHIFT;
  private static final long BIGINT_TAG = 2L << TAG_SHIFT;

  /** The last tag before the doubles, so that one comparison finds a number. */
  public static final long INT_TAG = 3L << TAG_SHIFT;

  /** Far enough into its tag's range that adding any int leaves the tag as it is. */
  public static final long INT_ZERO = INT_TAG + (1L << Integer.SIZE);

  private static final long PAYLOAD = (1L << TAG_SHIFT) - 1;
  private static final int PAYLOAD_SHIFT = Long.SIZE - TAG_SHIFT;

  /** Lifts a double's bits above the tags. Only a non-canonical NaN could wrap around. */
  private static final int DOUBLE_SHIFT = 50;

  public static final long DOUBLE_OFFSET = 1L << DOUBLE_SHIFT;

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
    return INT_ZERO + value;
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
    if (word >>> TAG_SHIFT == INT_TAG >>> TAG_SHIFT) {
      return (int) word;
    }
    if (word >>> DOUBLE_SHIFT != 0) {
      return Double.longBitsToDouble(word - DOUBLE_OFFSET);
    }
    if (word >= BIGINT_TAG) {
      return (word << PAYLOAD_SHIFT) >> PAYLOAD_SHIFT;
    }
    return word == 0 ? null : Boolean.valueOf(booleanOf(word));
  }

  public static boolean isNumber(long word) {
    return word >>> TAG_SHIFT >= INT_TAG >>> TAG_SHIFT;
  }

  public static double numberOf(long word) {
    return word >>> DOUBLE_SHIFT != 0 ? Double.longBitsToDouble(word - DOUBLE_OFFSET) : (int) word;
  }

  public static boolean booleanOf(long word) {
    return ((int) word & 1) != 0;
  }
}
