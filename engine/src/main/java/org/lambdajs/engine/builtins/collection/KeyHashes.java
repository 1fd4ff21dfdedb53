package org.lambdajs.engine.builtins.collection;

import java.math.BigInteger;
import org.lambdajs.engine.runtime.value.Rope;

/** The form in which a table keeps its keys, and a hash of them that a script can't predict. */
final class KeyHashes {
  private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;

  private KeyHashes() {}

  /** One form for each value, so that Java's {@code equals} is SameValueZero. */
  static Object canonical(Object key) {
    if (key instanceof Double number) {
      int whole = number.intValue();
      return whole == number ? (Object) whole : key;
    }
    return key instanceof Rope ? key.toString() : key;
  }

  static int seeded(Object key, long seed) {
    long state = seed;
    if (key instanceof String text) {
      for (int i = 0; i < text.length(); i++) {
        state = mix(state, text.charAt(i));
      }
    } else if (key instanceof BigInteger big) {
      for (byte part : big.toByteArray()) {
        state = mix(state, part);
      }
    } else if (key instanceof Double number) {
      state = mix(state, Double.doubleToLongBits(number));
    } else {
      state = mix(state, key instanceof Long big ? big : key.hashCode());
    }
    return (int) mix(state, seed);
  }

  private static long mix(long state, long part) {
    long product = (state ^ part) * MULTIPLIER;
    return product ^ (product >>> Integer.SIZE);
  }
}
