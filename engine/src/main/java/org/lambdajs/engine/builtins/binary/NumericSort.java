package org.lambdajs.engine.builtins.binary;

import java.util.Arrays;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ElementType;
import org.lambdajs.engine.runtime.binary.TypedArray;

/** Sorts a typed array by value, in pieces between which the script can be stopped. */
final class NumericSort {
  /** The JDK sorts so many in about a millisecond. */
  private static final int PIECE = 1 << 14;

  private NumericSort() {}

  static void sort(Realm realm, TypedArray array) {
    ElementType type = array.type;
    int length = array.length();
    realm.agent.chargeAllocation((long) length * Long.BYTES * (length > PIECE ? 2 : 1));
    long[] keys = new long[length];
    for (int start = 0, end; start < length; start = end) {
      end = start + Math.min(PIECE, length - start);
      realm.agent.charge(end - start);
      for (int i = start; i < end; i++) {
        long bits = array.getBits(i);
        // Encoding again makes every NaN the positive one, which sorts last.
        keys[i] = sortKey(type, type.isFloat() ? type.encode(realm, type.decode(bits)) : bits);
      }
      Arrays.sort(keys, start, end);
    }
    long[] sorted = length > PIECE ? mergePieces(realm.agent, keys) : keys;
    // A stop halfway through would lose elements.
    realm.agent.chargeUnstoppable(length);
    for (int i = 0; i < length; i++) {
      array.setBits(i, sortKey(type, sorted[i]));
    }
  }

  private static long[] mergePieces(Agent agent, long[] keys) {
    long[] from = keys;
    long[] to = new long[keys.length];
    for (long width = PIECE; width < keys.length; width *= 2) {
      for (long start = 0; start < keys.length; start += 2 * width) {
        int middle = (int) Math.min(start + width, keys.length);
        merge(agent, from, to, (int) start, middle, (int) Math.min(middle + width, keys.length));
      }
      long[] merged = to;
      to = from;
      from = merged;
    }
    return from;
  }

  private static void merge(Agent agent, long[] from, long[] to, int start, int middle, int end) {
    for (int i = start, left = start, right = middle; i < end; i++) {
      if (i % PIECE == 0) {
        agent.charge(PIECE);
      }
      boolean takesLeft = right == end || (left < middle && from[left] <= from[right]);
      to[i] = takesLeft ? from[left++] : from[right++];
    }
  }

  /** Turns an element's bits into a signed number of the same order, and back. */
  private static long sortKey(ElementType type, long bits) {
    int unused = Long.SIZE - type.size * Byte.SIZE;
    long signed = (bits << unused) >> unused;
    return switch (type) {
      case INT8, INT16, INT32, BIG_INT64 -> signed;
      case FLOAT16, FLOAT32, FLOAT64 -> signed < 0 ? signed ^ (Long.MAX_VALUE >> unused) : signed;
      default -> signed ^ (Long.MIN_VALUE >> unused);
    };
  }
}
