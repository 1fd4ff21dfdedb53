package org.lambdajs.engine.regexp;

import org.jspecify.annotations.Nullable;

/**
 * Runs compiled patterns, one match at a time, and keeps the last result. It reuses its memory, so
 * matching allocates nothing as a rule. Not for use by two threads at once.
 */
public final class PatternMatcher {
  /** The threshold of a matcher that only interprets. */
  public static final int NEVER_HOT = Integer.MAX_VALUE;

  private final MatchState state;
  private final int hotSteps;

  /** Creates a matcher that only interprets, and reports its work to {@code budget}. */
  public PatternMatcher(MatchBudget budget) {
    this(budget, NEVER_HOT);
  }

  /** One that makes a class of a pattern once all matchers have spent {@code hotSteps} on it. */
  public PatternMatcher(MatchBudget budget, int hotSteps) {
    this.state = new MatchState(budget);
    this.hotSteps = hotSteps;
  }

  /** Looks for the first match at or after {@code from}, which is at most the input's length. */
  public boolean find(CompiledPattern pattern, String input, int from) {
    Program program = pattern.program();
    if (program.search.anchoredAtStart) {
      return matchesAt(pattern, input, from);
    }
    state.prepare(program);
    try {
      return search(pattern, input, align(program, input, from));
    } finally {
      state.releaseLargeStack();
    }
  }

  private boolean search(CompiledPattern pattern, String input, int from) {
    SearchPlan plan = pattern.program().search;
    RequiredText required = plan.required;
    int textAt = required.text().isEmpty() ? Integer.MAX_VALUE : -1;
    int position = from;
    while (true) {
      if (position > textAt) {
        textAt = required.indexIn(input, position);
        state.count((textAt < 0 ? input.length() : textAt) - position);
        if (textAt < 0) {
          return false;
        }
        if (required.isWholePattern()) {
          return succeed(textAt, textAt + required.text().length());
        }
        position = Math.max(position, textAt - required.maxOffset());
      }
      int start = plan.nextCandidate(input, position);
      state.count((start < 0 ? input.length() : start) - position + 1);
      if (start < 0) {
        return false;
      }
      int end = run(pattern, input, start);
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
    state.prepare(program);
    try {
      int end = run(pattern, input, start);
      return end >= 0 && succeed(start, end);
    } finally {
      state.releaseLargeStack();
    }
  }

  /** Where {@code group} of the match just found starts, or -1 if it took no part. */
  public int start(int group) {
    return state.registers[2 * group];
  }

  /** Where {@code group} of the match just found ends, or -1 if it took no part. */
  public int end(int group) {
    return state.registers[2 * group + 1];
  }

  private static int align(Program program, String input, int position) {
    return program.unicode && SearchPlan.splitsPair(input, position) ? position - 1 : position;
  }

  private boolean succeed(int start, int end) {
    state.registers[0] = start;
    state.registers[1] = end;
    return true;
  }

  /** Returns where a match from {@code start} ends, or -1. */
  private int run(CompiledPattern pattern, String input, int start) {
    Program program = pattern.program();
    PatternCode code = program.generated;
    if (code == null && program.heat >= hotSteps && !program.staysInterpreted) {
      code = generate(pattern);
    }
    return code == null || hotSteps == NEVER_HOT
        ? ProgramInterpreter.run(state, program, input, start)
        : code.run(state, input, start);
  }

  /** Two threads may both make a class; either will do, and the other unloads. */
  private @Nullable PatternCode generate(CompiledPattern pattern) {
    Program program = pattern.program();
    try {
      state.budget.requireRoomToCompile();
      PatternCode code = PatternClass.define(program);
      program.generated = code;
      program.staysInterpreted = code == null;
      return code;
    } catch (StackOverflowError overflow) {
      program.heat = 0;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
      program.staysInterpreted = true;
      state.budget.compilerFailed(pattern, failure);
    }
    return null;
  }
}
