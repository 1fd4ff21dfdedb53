package org.lambdajs.engine.regexp;

import java.lang.invoke.MethodHandles;
import org.lambdajs.engine.regexp.pattern.PatternLimits;

/** A program as a generated class. It has no state, so realms and threads share it. */
abstract class PatternCode {
  /** Returns where a match from {@code start} ends, or -1. */
  abstract int run(MatchState state, String input, int start);

  // Generated code calls what follows.

  static Object[] constantsOf(MethodHandles.Lookup lookup) throws IllegalAccessException {
    return MethodHandles.classData(lookup, "_", Object[].class);
  }

  static boolean isMember(int unit, boolean[] latin1, CharacterClass members) {
    return unit < Preview.BEYOND_LATIN1 ? latin1[unit] : members.contains(unit);
  }

  static int push(int[] stack, int top, int position, int address) {
    stack[top] = position;
    stack[top + 1] = address;
    return top + 2;
  }

  /** Returns the steps that are still to be charged. */
  static int poll(MatchState state, int steps) {
    if (steps < PatternLimits.STEPS_PER_CHARGE) {
      return steps;
    }
    state.charge(steps);
    return 0;
  }

  /** How far a scan got, from its end or the complement of that. */
  static int reach(int end) {
    return end < 0 ? ~end : end;
  }
}
