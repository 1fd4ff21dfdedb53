package org.lambdajs.engine.regexp;

import java.util.Arrays;
import org.lambdajs.engine.regexp.charset.CaseFolding;

/**
 * Runs compiled patterns, one match at a time, and keeps the last result. It reuses its memory, so
 * matching allocates nothing as a rule. Not for use by two threads at once.
 *
 * <p>The backtracking stack holds pairs. A position under an address is a choice to come back to; a
 * value under the complement of a register's number undoes a store to that register.
 */
public final class PatternMatcher {
  private static final int UNSET = -1;
  private static final int INITIAL_STACK_INTS = 64;

  /** The most that an instruction pushes without making room itself. */
  private static final int STACK_RESERVE = 3;

  private final MatchBudget budget;
  private int[] registers = new int[16];
  private int[] stack = new int[INITIAL_STACK_INTS];

  /** Carried from match to match, so that many small ones add up to a batch. */
  private int unchargedSteps;

  /** Creates a matcher that reports its work to {@code budget}. */
  public PatternMatcher(MatchBudget budget) {
    this.budget = budget;
  }

  /** Looks for the first match at or after {@code from}, which is at most the input's length. */
  public boolean find(CompiledPattern pattern, String input, int from) {
    Program program = pattern.program();
    if (program.search.anchoredAtStart) {
      return matchesAt(pattern, input, from);
    }
    prepare(program);
    try {
      return search(program, input, align(program, input, from));
    } finally {
      releaseLargeStack();
    }
  }

  private boolean search(Program program, String input, int from) {
    SearchPlan plan = program.search;
    RequiredText required = plan.required;
    int textAt = required.text().isEmpty() ? Integer.MAX_VALUE : -1;
    int position = from;
    while (true) {
      if (position > textAt) {
        textAt = required.indexIn(input, position);
        count((textAt < 0 ? input.length() : textAt) - position);
        if (textAt < 0) {
          return false;
        }
        if (required.isWholePattern()) {
          return succeed(textAt, textAt + required.text().length());
        }
        position = Math.max(position, textAt - required.maxOffset());
      }
      int start = plan.nextCandidate(input, position);
      count((start < 0 ? input.length() : start) - position + 1);
      if (start < 0) {
        return false;
      }
      int end = run(program, input, start);
      if (end >= 0) {
        return succeed(start, end);
      }
      position = plan.afterFailure(input, start);
    }
  }

  /** Tries to match at {@code position} only, as the {@code y} flag asks. */
  public boolean matchesAt(CompiledPattern pattern, String input, int position) {
    Program program = pattern.program();
    int start = align(program, input, position);
    if (!program.search.mayStartAt(input, start)) {
      return false;
    }
    prepare(program);
    try {
      int end = run(program, input, start);
      return end >= 0 && succeed(start, end);
    } finally {
      releaseLargeStack();
    }
  }

  /** Where {@code group} of the match just found starts, or -1 if it took no part. */
  public int start(int group) {
    return registers[2 * group];
  }

  /** Where {@code group} of the match just found ends, or -1 if it took no part. */
  public int end(int group) {
    return registers[2 * group + 1];
  }

  private static int align(Program program, String input, int position) {
    return program.unicode && SearchPlan.splitsPair(input, position) ? position - 1 : position;
  }

  /** Needed once for a search, because a failed attempt undoes all its captures. */
  private void prepare(Program program) {
    if (registers.length < program.registerCount) {
      registers = new int[program.registerCount];
    }
    for (int i = 2; i < 2 * program.groupCount; i++) {
      registers[i] = UNSET;
    }
    unchargedSteps += program.groupCount;
  }

  private boolean succeed(int start, int end) {
    registers[0] = start;
    registers[1] = end;
    return true;
  }

  private void count(int steps) {
    unchargedSteps += steps;
    if (unchargedSteps >= PatternLimits.STEPS_PER_CHARGE) {
      charge(unchargedSteps);
    }
  }

  private void charge(int steps) {
    unchargedSteps = 0;
    budget.chargeSteps(steps);
  }

  private void releaseLargeStack() {
    if (stack.length > PatternLimits.MAX_IDLE_STACK_INTS) {
      stack = new int[INITIAL_STACK_INTS];
    }
  }

  private int[] stackWithRoom(int needed) {
    if (needed > stack.length) {
      if (needed > PatternLimits.MAX_STACK_INTS) {
        throw new BacktrackLimitException();
      }
      int capacity = Integer.highestOneBit(needed - 1) * 2;
      budget.chargeMemory((long) Integer.BYTES * (capacity - stack.length));
      stack = Arrays.copyOf(stack, capacity);
    }
    return stack;
  }

  /**
   * Returns where a match from {@code start} ends, or -1. An instruction that succeeds continues
   * the loop, and one that fails falls out of the switch into backtracking. It is one method so
   * that its state stays in machine registers.
   */
  private int run(Program program, String input, int start) {
    int[] code = program.code;
    int[] bitmaps = program.bitmaps;
    CharacterClass[] classes = program.classes;
    int[] registers = this.registers;
    int[] stack = this.stack;
    int steps = unchargedSteps;
    int top = 0;
    int pc = 0;
    int position = start;
    while (true) {
      if (++steps >= PatternLimits.STEPS_PER_CHARGE) {
        charge(steps);
        steps = 0;
      }
      if (top + STACK_RESERVE > stack.length) {
        stack = stackWithRoom(top + STACK_RESERVE);
      }
      switch (code[pc]) {
        case Opcode.MATCH -> {
          unchargedSteps = steps;
          return position;
        }
        case Opcode.UNIT -> {
          if (position < input.length() && input.charAt(position) == code[pc + 1]) {
            position++;
            pc += 2;
            continue;
          }
        }
        case Opcode.TEXT -> {
          int count = code[pc + 1];
          int equal = equalUnits(input, position, code, pc + 2, count);
          steps += equal;
          if (equal == count) {
            position += count;
            pc += 2 + count;
            continue;
          }
        }
        case Opcode.CLASS -> {
          position = classes[code[pc + 1]].matchAt(input, position);
          if (position >= 0) {
            pc += 2;
            continue;
          }
        }
        case Opcode.CLASS_BACKWARD -> {
          position = classes[code[pc + 1]].matchBefore(input, position);
          if (position >= 0) {
            pc += 2;
            continue;
          }
        }
        case Opcode.CLASS_TIMES -> {
          int end = classes[code[pc + 1]].matchTimes(input, position, code[pc + 2]);
          steps += (end < 0 ? ~end : end) - position;
          if (end >= 0) {
            position = end;
            pc += 3;
            continue;
          }
        }
        case Opcode.RUN_POSSESSIVE -> {
          int end = classes[code[pc + 1]].skip(input, position, code[pc + 2]);
          steps += end - position;
          position = end;
          pc += 3;
          continue;
        }
        case Opcode.RUN_GREEDY -> {
          int end = classes[code[pc + 1]].skip(input, position, code[pc + 2]);
          if (end > position) {
            steps += end - position;
            // The run's start lies under its choice, where only GIVE_BACK looks.
            stack[top++] = position;
            stack[top++] = end;
            stack[top++] = pc + 3;
            position = end;
          }
          pc += 5;
          continue;
        }
        case Opcode.GIVE_BACK -> {
          int runStart = stack[top - 1];
          position = giveBack(program, input, runStart, position, code[pc + 1]);
          if (position > runStart) {
            stack[top++] = position;
            stack[top++] = pc;
          } else {
            top--;
          }
          if (position >= runStart) {
            pc += 2;
            continue;
          }
        }
        case Opcode.RUN_LAZY -> {
          int end = takeUntil(classes[code[pc + 1]], input, position, bitmaps, code[pc + 2]);
          steps += (end < 0 ? ~end : end) - position;
          if (end >= 0) {
            position = end;
            stack[top++] = end;
            stack[top++] = pc + 3;
            pc += 5;
            continue;
          }
        }
        case Opcode.TAKE_MORE -> {
          position = classes[code[pc + 1]].matchAt(input, position);
          if (position >= 0) {
            pc -= 3;
            continue;
          }
        }
        case Opcode.SPLIT -> {
          int next = Preview.bitAt(input, position);
          boolean secondMayMatch = Preview.test(bitmaps, code[pc + 3], next);
          if (Preview.test(bitmaps, code[pc + 1], next)) {
            if (secondMayMatch) {
              stack[top++] = position;
              stack[top++] = code[pc + 4];
            }
            pc = code[pc + 2];
            continue;
          }
          if (secondMayMatch) {
            pc = code[pc + 4];
            continue;
          }
        }
        case Opcode.JUMP -> {
          pc = code[pc + 1];
          continue;
        }
        case Opcode.SAVE -> {
          top = store(stack, top, registers, code[pc + 1], position);
          pc += 2;
          continue;
        }
        case Opcode.CLEAR -> {
          steps += code[pc + 2] - code[pc + 1];
          top = clearCaptures(top, code[pc + 1], code[pc + 2]);
          stack = this.stack;
          pc += 3;
          continue;
        }
        case Opcode.RESET_COUNT -> {
          top = store(stack, top, registers, code[pc + 1], 0);
          pc += 2;
          continue;
        }
        case Opcode.INCREMENT -> {
          top = store(stack, top, registers, code[pc + 1], registers[code[pc + 1]] + 1);
          pc += 2;
          continue;
        }
        case Opcode.CHECK_COUNT -> {
          int count = registers[code[pc + 1]];
          if (count < code[pc + 2]) {
            pc = code[pc + 3];
          } else {
            pc = count == code[pc + 4] ? code[pc + 5] : pc + 6;
          }
          continue;
        }
        case Opcode.CHECK_PROGRESS -> {
          int min = code[pc + 3];
          if (position != registers[code[pc + 1]] || (min > 0 && registers[code[pc + 2]] < min)) {
            pc += 4;
            continue;
          }
        }
        case Opcode.LOOK_START -> {
          steps += code[pc + 3] - code[pc + 2];
          top = rememberCaptures(top, code[pc + 2], code[pc + 3]);
          stack = this.stack;
          registers[code[pc + 1]] = top;
          registers[code[pc + 1] + 1] = position;
          pc += 4;
          continue;
        }
        case Opcode.LOOK_END -> {
          top = registers[code[pc + 1]];
          position = registers[code[pc + 1] + 1];
          pc += 2;
          continue;
        }
        case Opcode.INPUT_START, Opcode.INPUT_END, Opcode.LINE_START, Opcode.LINE_END -> {
          if (isAtAnchor(code[pc], input, position)) {
            pc++;
            continue;
          }
        }
        case Opcode.WORD_BOUNDARY -> {
          if (isAtWordBoundary(classes[code[pc + 1]], input, position) == (code[pc + 2] == 0)) {
            pc += 3;
            continue;
          }
        }
        case Opcode.BACK_REFERENCE -> {
          unchargedSteps = steps;
          position = backReference(program, pc, input, position);
          steps = unchargedSteps;
          if (position >= 0) {
            pc += 4;
            continue;
          }
        }
        case Opcode.FAIL -> {}
        default -> throw new IllegalStateException("Unknown instruction " + code[pc]);
      }
      do {
        if (top == 0) {
          unchargedSteps = steps;
          return -1;
        }
        pc = stack[--top];
        position = stack[--top];
        if (pc < 0) {
          registers[~pc] = position;
        }
      } while (pc < 0);
    }
  }

  private static int store(int[] stack, int top, int[] registers, int register, int value) {
    stack[top] = registers[register];
    stack[top + 1] = ~register;
    registers[register] = value;
    return top + 2;
  }

  private int clearCaptures(int oldTop, int from, int to) {
    int top = oldTop;
    for (int register = from; register < to; register++) {
      if (registers[register] != UNSET) {
        top = store(stackWithRoom(top + 2), top, registers, register, UNSET);
      }
    }
    return top;
  }

  private int rememberCaptures(int oldTop, int from, int to) {
    int top = oldTop;
    for (int register = from; register < to; register++) {
      top = store(stackWithRoom(top + 2), top, registers, register, registers[register]);
    }
    return top;
  }

  private static int equalUnits(String input, int position, int[] code, int text, int count) {
    int limit = Math.min(count, input.length() - position);
    int equal = 0;
    while (equal < limit && input.charAt(position + equal) == code[text + equal]) {
      equal++;
    }
    return equal;
  }

  /** Returns the last position before {@code end} that suits the preview, or one before the run. */
  private static int giveBack(Program program, String input, int runStart, int end, int preview) {
    int position = end - 1;
    while (position >= runStart
        && (!Preview.test(program.bitmaps, preview, Preview.bitAt(input, position))
            || (program.unicode && SearchPlan.splitsPair(input, position)))) {
      position--;
    }
    return position;
  }

  /** Returns the first position that suits the preview, or the complement of the run's end. */
  private static int takeUntil(
      CharacterClass members, String input, int from, int[] bitmaps, int preview) {
    int position = from;
    while (!Preview.test(bitmaps, preview, Preview.bitAt(input, position))) {
      int next = members.matchAt(input, position);
      if (next < 0) {
        return ~position;
      }
      position = next;
    }
    return position;
  }

  private static boolean isAtAnchor(int opcode, String input, int position) {
    return switch (opcode) {
      case Opcode.INPUT_START -> position == 0;
      case Opcode.INPUT_END -> position == input.length();
      case Opcode.LINE_START -> position == 0 || isLineTerminator(input.charAt(position - 1));
      default -> position == input.length() || isLineTerminator(input.charAt(position));
    };
  }

  private static boolean isLineTerminator(char unit) {
    return unit == '\n' || unit == '\r' || unit == 0x2028 || unit == 0x2029;
  }

  private static boolean isAtWordBoundary(CharacterClass word, String input, int position) {
    return (position > 0 && word.contains(input.charAt(position - 1)))
        != (position < input.length() && word.contains(input.charAt(position)));
  }

  /** Returns the position past the repeated text, or -1. Variants are always of equal length. */
  private int backReference(Program program, int pc, String input, int position) {
    int start = registers[program.code[pc + 1]];
    int end = registers[program.code[pc + 1] + 1];
    if (start == UNSET || end == UNSET) {
      return position;
    }
    boolean ignoreCase = program.code[pc + 2] != 0;
    boolean backward = program.code[pc + 3] != 0;
    int length = end - start;
    if (length > (backward ? position : input.length() - position)) {
      return -1;
    }
    int copy = backward ? position - length : position;
    int past = backward ? copy : copy + length;
    int equal = 0;
    while (equal < length) {
      int a = program.unicode ? input.codePointAt(start + equal) : input.charAt(start + equal);
      int b = program.unicode ? input.codePointAt(copy + equal) : input.charAt(copy + equal);
      if (a != b && !(ignoreCase && areVariants(a, b, program.unicode))) {
        break;
      }
      equal += Character.charCount(a);
    }
    count(equal);
    return equal < length || (program.unicode && SearchPlan.splitsPair(input, past)) ? -1 : past;
  }

  private boolean areVariants(int a, int b, boolean unicode) {
    if ((a | b) >= Preview.BEYOND_LATIN1) {
      budget.requireHeadroom();
    }
    return CaseFolding.areVariants(a, b, unicode);
  }
}
