package org.lambdajs.engine.regexp;

import java.util.Arrays;
import org.lambdajs.engine.regexp.charset.CaseFolding;
import org.lambdajs.engine.regexp.pattern.PatternLimits;

/**
 * The memory of a match, and the steps on it that interpreted and generated code share.
 *
 * <p>The backtracking stack holds pairs. A position under an address is a choice to come back to; a
 * value under the complement of a register's number undoes a store to that register.
 */
final class MatchState {
  private static final int UNSET = -1;
  private static final int INITIAL_STACK_INTS = 64;

  final MatchBudget budget;
  int[] registers = new int[16];
  int[] stack = new int[INITIAL_STACK_INTS];

  /** Carried from match to match, so that many small ones add up to a batch. */
  int unchargedSteps;

  MatchState(MatchBudget budget) {
    this.budget = budget;
  }

  /** Needed once for a search, because a failed attempt undoes all its captures. */
  void prepare(Program program) {
    if (registers.length < program.registerCount) {
      registers = new int[program.registerCount];
    }
    for (int i = 2; i < 2 * program.groupCount; i++) {
      registers[i] = UNSET;
    }
    unchargedSteps += program.groupCount;
  }

  void count(int steps) {
    unchargedSteps += steps;
    if (unchargedSteps >= PatternLimits.STEPS_PER_CHARGE) {
      charge(unchargedSteps);
    }
  }

  void charge(int steps) {
    unchargedSteps = 0;
    budget.chargeSteps(steps);
  }

  void releaseLargeStack() {
    if (stack.length > PatternLimits.MAX_IDLE_STACK_INTS) {
      stack = new int[INITIAL_STACK_INTS];
    }
  }

  int[] stackWithRoom(int needed) {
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

  static int store(int[] stack, int top, int[] registers, int register, int value) {
    stack[top] = registers[register];
    stack[top + 1] = ~register;
    registers[register] = value;
    return top + 2;
  }

  int clearCaptures(int oldTop, int from, int to) {
    int top = oldTop;
    for (int register = from; register < to; register++) {
      if (registers[register] != UNSET) {
        top = store(stackWithRoom(top + 2), top, registers, register, UNSET);
      }
    }
    return top;
  }

  int rememberCaptures(int oldTop, int from, int to) {
    int top = oldTop;
    for (int register = from; register < to; register++) {
      top = store(stackWithRoom(top + 2), top, registers, register, registers[register]);
    }
    return top;
  }

  /** Returns the position past the repeated text, or -1. Variants are always of equal length. */
  int backReference(Program program, int pc, String input, int position) {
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
