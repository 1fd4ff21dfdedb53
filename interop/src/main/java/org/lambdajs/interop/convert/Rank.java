package org.lambdajs.interop.convert;

/** How well a value suits a type: the lower, the better. */
public final class Rank {
  /** It does not convert. */
  public static final int NONE = Integer.MAX_VALUE;

  /** From here on, a conversion counts only when no overload does without one. */
  public static final int LAST_RESORT = 10_000;

  /**
   * From here on, a conversion counts only when no overload does even with a last resort. It is the
   * place for every new one, which then can't change the overload that a working call picks.
   */
  public static final int FALLBACK = 1_000_000;

  /** A primitive as a {@code Number}, {@code CharSequence} or {@code Object}. */
  static final int SUPERTYPE = 20;

  /** The distance between two routes for an object, which leaves room for its elements' ranks. */
  static final int STEP = 100;

  private Rank() {}
}
