package org.lambdajs.engine.regexp.charset;

import java.util.Arrays;

/** An immutable set of code points. */
public final class CodePointSet {
  private static final int LIMIT = Character.MAX_CODE_POINT + 1;

  public static final CodePointSet EMPTY = ofRanges();
  public static final CodePointSet ALL = ofRanges(0, Character.MAX_CODE_POINT);
  public static final CodePointSet DIGITS = ofRanges('0', '9');
  public static final CodePointSet WORD = ofRanges('0', '9', 'A', 'Z', '_', '_', 'a', 'z');
  public static final CodePointSet LINE_TERMINATORS =
      ofRanges('\n', '\n', '\r', '\r', 0x2028, 0x2029);
  public static final CodePointSet SPACES =
      ofRanges(
          '\t', '\r', ' ', ' ', 0xA0, 0xA0, 0x1680, 0x1680, 0x2000, 0x200A, 0x2028, 0x2029, 0x202F,
          0x202F, 0x205F, 0x205F, 0x3000, 0x3000, 0xFEFF, 0xFEFF);

  /** Ascending; a range starts at each even index and ends just before the next value. */
  private final int[] bounds;

  private CodePointSet(int[] bounds) {
    this.bounds = bounds;
  }

  public static CodePointSet of(int codePoint) {
    return ofRanges(codePoint, codePoint);
  }

  /** Takes the first and last member of each range; the ranges ascend and don't touch. */
  public static CodePointSet ofRanges(int... firstAndLast) {
    int[] bounds = firstAndLast.clone();
    for (int i = 1; i < bounds.length; i += 2) {
      bounds[i]++;
    }
    return new CodePointSet(bounds);
  }

  public int rangeCount() {
    return bounds.length / 2;
  }

  public int first(int range) {
    return bounds[2 * range];
  }

  public int last(int range) {
    return bounds[2 * range + 1] - 1;
  }

  public boolean isEmpty() {
    return bounds.length == 0;
  }

  public boolean isSingle() {
    return bounds.length == 2 && first(0) == last(0);
  }

  public boolean contains(int codePoint) {
    return (boundsUpTo(codePoint) & 1) != 0;
  }

  public boolean intersects(int first, int last) {
    int index = boundsUpTo(first);
    return (index & 1) != 0 || (index < bounds.length && bounds[index] <= last);
  }

  private int boundsUpTo(int codePoint) {
    int low = 0;
    int high = bounds.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (bounds[middle] <= codePoint) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public CodePointSet complement() {
    int[] gaps = new int[bounds.length + 2];
    int length = 0;
    int start = 0;
    for (int i = 0; i <= bounds.length; i += 2) {
      int end = i < bounds.length ? bounds[i] : LIMIT;
      if (start < end) {
        gaps[length++] = start;
        gaps[length++] = end;
      }
      start = i < bounds.length ? bounds[i + 1] : LIMIT;
    }
    return new CodePointSet(Arrays.copyOf(gaps, length));
  }

  public CodePointSet union(CodePointSet other) {
    return new Builder().add(this).add(other).build();
  }

  public CodePointSet minus(CodePointSet other) {
    return complement().union(other).complement();
  }

  public CodePointSet intersection(CodePointSet other) {
    return minus(other.complement());
  }

  /** Collects ranges in any order. */
  public static final class Builder {
    /** The start in the upper half and the end in the lower, so that ranges sort by start. */
    private long[] ranges = new long[8];

    private int count;

    public Builder add(int first, int last) {
      if (count == ranges.length) {
        ranges = Arrays.copyOf(ranges, 2 * count);
      }
      ranges[count++] = ((long) first << Integer.SIZE) | (last + 1);
      return this;
    }

    public Builder add(CodePointSet set) {
      for (int i = 0; i < set.rangeCount(); i++) {
        add(set.first(i), set.last(i));
      }
      return this;
    }

    public CodePointSet build() {
      Arrays.sort(ranges, 0, count);
      int[] bounds = new int[2 * count];
      int length = 0;
      for (int i = 0; i < count; i++) {
        int start = (int) (ranges[i] >>> Integer.SIZE);
        int end = (int) ranges[i];
        if (length > 0 && start <= bounds[length - 1]) {
          bounds[length - 1] = Math.max(bounds[length - 1], end);
        } else {
          bounds[length++] = start;
          bounds[length++] = end;
        }
      }
      return new CodePointSet(Arrays.copyOf(bounds, length));
    }
  }
}
