package org.lambdajs.engine.regexp.pattern;

/** The limits and tuning numbers of regular expressions. */
public final class PatternLimits {
  /** Groups and classes are parsed and compiled by recursion, which must fit a default stack. */
  public static final int MAX_NESTING = 400;

  /** Every match starts by clearing two registers for each group. */
  public static final int MAX_GROUPS = 65_535;

  /**
   * Counts the characters of a pattern, and the ranges and strings that its classes expand to,
   * since a few characters of {@code \p{...}} stand for thousands.
   */
  public static final int MAX_SIZE = 2_000_000;

  /** Compiling looks at a term once for each group around it, so deep terms count for more. */
  static final int LEVELS_PER_WEIGHT = 16;

  /** Leaves room for any ordinary pattern of {@link #MAX_SIZE}. */
  public static final int MAX_PROGRAM_INTS = 8 * MAX_SIZE;

  /** 64 MB, which holds millions of open choices. */
  public static final int MAX_STACK_INTS = 1 << 24;

  /** A matcher lets a larger stack go after the match, so that an idle realm stays small. */
  public static final int MAX_IDLE_STACK_INTS = 1 << 12;

  /** Some tens of microseconds of matching between two reports to the budget. */
  public static final int STEPS_PER_CHARGE = 4096;

  /** {@code String.indexOf} can't be stopped, and its worst case grows with the text sought. */
  public static final int MAX_REQUIRED_TEXT = 16;

  /** About what a term or a range of a class takes in a tree. */
  public static final int NODE_BYTES = 16;

  /** About a millisecond of interpreting, which is what defining a class costs. */
  public static final int HOT_STEPS = 200_000;

  /** HotSpot leaves a larger method to its own interpreter, which is slower than ours. */
  public static final int MAX_METHOD_BYTES = 8_000;

  /** No longer program fits in such a method, so none is written to find that out. */
  public static final int MAX_GENERATED_INTS = 2_000;

  /** A literal keeps a pattern up to this size; only the bounded cache keeps a larger one. */
  public static final int MAX_LITERAL_BYTES = 8_192;

  /** Holds thousands of ordinary patterns. */
  public static final long MAX_CACHE_BYTES = 4 << 20;

  private PatternLimits() {}
}
