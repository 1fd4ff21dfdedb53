package org.lambdajs.engine.regexp;

/**
 * The instructions of a {@link Program}, each with the operands that follow it. A "class" is an
 * index into the program's classes, and a "preview" is an offset into its bitmaps.
 */
final class Opcode {
  /** The pattern has matched. */
  static final int MATCH = 0;

  /** unit. */
  static final int UNIT = 1;

  /** count, then that many units. */
  static final int TEXT = 2;

  /** class. */
  static final int CLASS = 3;

  /** class: matches the character before the position, and moves back over it. */
  static final int CLASS_BACKWARD = 4;

  /** class, count. */
  static final int CLASS_TIMES = 5;

  /** class, max: takes all it can, where giving any back could not help. */
  static final int RUN_POSSESSIVE = 6;

  /** class, max: takes all it can, leaves one choice for the whole run, and skips GIVE_BACK. */
  static final int RUN_GREEDY = 7;

  /** preview: reached by backtracking; shortens the run to where the preview holds. */
  static final int GIVE_BACK = 8;

  /** class, preview: takes characters until the preview holds, and skips TAKE_MORE. */
  static final int RUN_LAZY = 9;

  /** class: reached by backtracking; takes one character and returns to RUN_LAZY. */
  static final int TAKE_MORE = 10;

  /** preview, target, second preview, second target: leaves a choice if both previews hold. */
  static final int SPLIT = 11;

  /** target. */
  static final int JUMP = 12;

  /** register: stores the position. Backtracking undoes this, like the next three. */
  static final int SAVE = 13;

  /** from register, to register: unsets captures. */
  static final int CLEAR = 14;

  /** register. */
  static final int RESET_COUNT = 15;

  /** register. */
  static final int INCREMENT = 16;

  /** register, min, target below min, max, target at max; goes on between the two. */
  static final int CHECK_COUNT = 17;

  /** position register, count register, min: fails an optional turn that matched nothing. */
  static final int CHECK_PROGRESS = 18;

  /**
   * register, from register, to register: notes the stack's height and the position in two
   * registers. It first records how to undo the captures inside, as LOOK_END drops their records.
   */
  static final int LOOK_START = 19;

  /** register: drops the lookaround's choices and returns to its position. */
  static final int LOOK_END = 20;

  static final int FAIL = 21;
  static final int INPUT_START = 22;
  static final int INPUT_END = 23;
  static final int LINE_START = 24;
  static final int LINE_END = 25;

  /** class of word characters, 1 if negated. */
  static final int WORD_BOUNDARY = 26;

  /** register, 1 if case is ignored, 1 if backward. */
  static final int BACK_REFERENCE = 27;

  private Opcode() {}

  /** The ints that the instruction at {@code pc} takes, with its operands. */
  static int length(int[] code, int pc) {
    return switch (code[pc]) {
      case MATCH, FAIL, INPUT_START, INPUT_END, LINE_START, LINE_END -> 1;
      case TEXT -> 2 + code[pc + 1];
      case CLASS_TIMES, RUN_POSSESSIVE, RUN_GREEDY, RUN_LAZY, CLEAR, WORD_BOUNDARY -> 3;
      case CHECK_PROGRESS, LOOK_START, BACK_REFERENCE -> 4;
      case SPLIT -> 5;
      case CHECK_COUNT -> 6;
      default -> 2;
    };
  }
}
