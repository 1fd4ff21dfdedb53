package org.lambdajs.engine.runtime.heap;

/** The bytes that objects take in this JVM. */
public final class Sizes {
  /**
   * HotSpot sets the property only when it compresses references, which ZGC and large heaps don't.
   */
  public static final int REFERENCE =
      System.getProperty("java.vm.compressedOopsMode") == null ? 8 : 4;

  static final int HEADER = 12;

  /** A node of a linked or hashed collection, with its share of the table. */
  static final int ENTRY = 16 + 5 * REFERENCE;

  /** What stands for an object that can't be looked into. */
  static final int OPAQUE = 48;

  /** A box, or the part of a string or a list that is not its array. */
  static final int SMALL = 16;

  private static final int ARRAY_HEADER = 16;
  private static final int ALIGNMENT = 8;

  private Sizes() {}

  static long aligned(long bytes) {
    return (bytes + ALIGNMENT - 1) & -ALIGNMENT;
  }

  static long ofArray(long length, int elementBytes) {
    return aligned(ARRAY_HEADER + length * elementBytes);
  }

  static int of(Class<?> type) {
    if (!type.isPrimitive()) {
      return REFERENCE;
    } else if (type == long.class || type == double.class) {
      return Long.BYTES;
    } else if (type == int.class || type == float.class) {
      return Integer.BYTES;
    }
    return type == short.class || type == char.class ? Short.BYTES : Byte.BYTES;
  }

  /** The JVM keeps Latin-1 text in one byte for each character. */
  static long ofText(CharSequence text, int capacity) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
    }
    return aligned(SMALL + REFERENCE)
        + ofArray(capacity, bits > 0xFF ? Character.BYTES : Byte.BYTES);
  }
}
