package org.lambdajs.engine.regexp;

import org.lambdajs.engine.regexp.pattern.PatternLimits;

/** Runs a program an instruction at a time, until it is hot enough for {@link PatternCode}. */
final class ProgramInterpreter {
  /** The most that an instruction pushes without making room itself. */
  private static final int STACK_RESERVE = 3;

  private ProgramInterpreter() {}

  /**
   * Returns where a match from {@code start} ends, or -1. An instruction that succeeds continues
   * the loop, and one that fails falls out of the switch into backtracking. It is one method so
   * that its state stays in machine registers.
   */
  static int run(MatchState state, Program program, String input, int start) {
    int[] code = program.code;
    int[] bitmaps = program.bitmaps;
    CharacterClass[] classes = program.classes;
    int[] registers = state.registers;
    int[] stack = state.stack;
    int steps = state.unchargedSteps;
    // The steps of this attempt are those counted beyond this, which falls as batches are charged.
    long stepsBefore = steps;
    int top = 0;
    int pc = 0;
    int position = start;
    while (true) {
      if (++steps >= PatternLimits.STEPS_PER_CHARGE) {
        state.charge(steps);
        stepsBefore -= steps;
        steps = 0;
      }
      if (top + STACK_RESERVE > stack.length) {
        stack = state.stackWithRoom(top + STACK_RESERVE);
      }
      switch (code[pc]) {
        case Opcode.MATCH -> {
          state.unchargedSteps = steps;
          program.warm(steps - stepsBefore);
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
          top = MatchState.store(stack, top, registers, code[pc + 1], position);
          pc += 2;
          continue;
        }
        case Opcode.CLEAR -> {
          steps += code[pc + 2] - code[pc + 1];
          top = state.clearCaptures(top, code[pc + 1], code[pc + 2]);
          stack = state.stack;
          pc += 3;
          continue;
        }
        case Opcode.RESET_COUNT -> {
          top = MatchState.store(stack, top, registers, code[pc + 1], 0);
          pc += 2;
          continue;
        }
        case Opcode.INCREMENT -> {
          top = MatchState.store(stack, top, registers, code[pc + 1], registers[code[pc + 1]] + 1);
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
          top = state.rememberCaptures(top, code[pc + 2], code[pc + 3]);
          stack = state.stack;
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
          state.unchargedSteps = steps;
          position = state.backReference(program, pc, input, position);
          stepsBefore += state.unchargedSteps - steps;
          steps = state.unchargedSteps;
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
          state.unchargedSteps = steps;
          program.warm(steps - stepsBefore);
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

  private static int equalUnits(String input, int position, int[] code, int text, int count) {
    int limit = Math.min(count, input.length() - position);
    int equal = 0;
    while (equal < limit && input.charAt(position + equal) == code[text + equal]) {
      equal++;
    }
    return equal;
  }

  /** Returns the last position before {@code end} that suits the preview, or one before the run. */
  static int giveBack(Program program, String input, int runStart, int end, int preview) {
    int position = end - 1;
    while (position >= runStart
        && (!Preview.test(program.bitmaps, preview, Preview.bitAt(input, position))
            || (program.unicode && SearchPlan.splitsPair(input, position)))) {
      position--;
    }
    return position;
  }

  /** Returns the first position that suits the preview, or the complement of the run's end. */
  static int takeUntil(CharacterClass members, String input, int from, int[] bitmaps, int preview) {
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

  static boolean isAtAnchor(int opcode, String input, int position) {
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

  static boolean isAtWordBoundary(CharacterClass word, String input, int position) {
    return (position > 0 && word.contains(input.charAt(position - 1)))
        != (position < input.length() && word.contains(input.charAt(position)));
  }
}
