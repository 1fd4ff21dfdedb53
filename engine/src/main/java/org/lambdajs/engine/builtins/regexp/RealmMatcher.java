package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.regexp.BacktrackLimitException;
import org.lambdajs.engine.regexp.CompiledPattern;
import org.lambdajs.engine.regexp.MatchBudget;
import org.lambdajs.engine.regexp.PatternMatcher;
import org.lambdajs.engine.regexp.pattern.PatternFlags;
import org.lambdajs.engine.regexp.pattern.PatternLimits;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.value.Strings;

/**
 * A realm's matcher, and the latest match for {@code RegExp.$1} and its siblings. Few scripts read
 * those, so only the place of the match is noted, and it is matched again on demand.
 */
final class RealmMatcher implements MatchBudget, Copyable {
  private static final FirstUse COMPILER = new FirstUse();
  private static final int[] NO_MATCH = {0, 0};

  final Realm realm;

  /** What a script assigned to {@code RegExp.input} since the latest match. */
  @Nullable String assignedInput;

  private final PatternMatcher matcher;
  private @Nullable CompiledPattern latestPattern;
  private String latestInput = "";
  private int latestStart;
  private int @Nullable [] latestBounds;

  private RealmMatcher(Realm realm) {
    this.realm = realm;
    CompileMode mode = realm.agent.services.compileMode();
    int hotSteps = mode == CompileMode.ALWAYS ? 0 : PatternLimits.HOT_STEPS;
    this.matcher =
        new PatternMatcher(this, mode == CompileMode.NEVER ? PatternMatcher.NEVER_HOT : hotSteps);
  }

  static RealmMatcher of(Realm realm) {
    if (realm.state(RealmMatcher.class) instanceof RealmMatcher known) {
      return known;
    }
    RealmMatcher created = new RealmMatcher(realm);
    realm.setState(RealmMatcher.class, created);
    return created;
  }

  /** Finds the next match from {@code position} on, or just there if the pattern is sticky. */
  boolean next(CompiledPattern pattern, String input, int position) {
    return match(pattern, input, position, pattern.hasFlag(PatternFlags.STICKY));
  }

  boolean match(CompiledPattern pattern, String input, int position, boolean sticky) {
    if (position > input.length() || !run(pattern, input, position, sticky)) {
      return false;
    }
    latestPattern = pattern;
    latestInput = input;
    latestStart = matcher.start(0);
    latestBounds = null;
    assignedInput = null;
    return true;
  }

  private boolean run(CompiledPattern pattern, String input, int position, boolean sticky) {
    try {
      return sticky
          ? matcher.matchesAt(pattern, input, position)
          : matcher.find(pattern, input, position);
    } catch (BacktrackLimitException e) {
      throw realm.rangeError(e.getMessage());
    }
  }

  /** Valid, like the next three, from a successful match until the next attempt. */
  int start(int group) {
    return matcher.start(group);
  }

  int end(int group) {
    return matcher.end(group);
  }

  /** Where a global search goes on; it must get past an empty match. */
  int resumePosition(CompiledPattern pattern, String input) {
    return end(0) > start(0)
        ? end(0)
        : (int) RegExpProtocol.advance(input, end(0), pattern.hasFlag(PatternFlags.ANY_UNICODE));
  }

  /** The group's text, or undefined. */
  Object capture(String input, int group) {
    return start(group) < 0 ? UNDEFINED : Strings.cut(realm, input, start(group), end(group));
  }

  Object[] captures(CompiledPattern pattern, String input) {
    Object[] captures = new Object[pattern.groupCount()];
    for (int group = 0; group < captures.length; group++) {
      captures[group] = capture(input, group);
    }
    return captures;
  }

  String latestInput() {
    return latestInput;
  }

  /** The start and end of each group of the latest match. Callers must not change the array. */
  int[] latestBounds() {
    CompiledPattern pattern = latestPattern;
    if (latestBounds == null && pattern != null && run(pattern, latestInput, latestStart, true)) {
      int[] bounds = new int[2 * pattern.groupCount()];
      for (int group = 0; group < pattern.groupCount(); group++) {
        bounds[2 * group] = start(group);
        bounds[2 * group + 1] = end(group);
      }
      latestBounds = bounds;
    }
    return latestBounds == null ? NO_MATCH : latestBounds;
  }

  @Override
  public void chargeSteps(int steps) {
    realm.agent.charge(steps);
  }

  @Override
  public void chargeMemory(long bytes) {
    realm.agent.chargeAllocation(bytes);
  }

  @Override
  public void requireHeadroom() {
    realm.agent.requireHeadroom();
  }

  @Override
  public Recipe recipe(Capture capture) {
    CompiledPattern pattern = latestPattern;
    String input = latestInput;
    int start = latestStart;
    String assigned = assignedInput;
    return Recipe.of(
        copy -> of(copy.realm),
        (fresh, copy) -> {
          fresh.latestPattern = pattern;
          fresh.latestInput = input;
          fresh.latestStart = start;
          fresh.assignedInput = assigned;
        });
  }

  @Override
  public void requireRoomToCompile() {
    Headroom.require();
    COMPILER.expect(realm.agent);
  }

  @Override
  public void compilerFailed(CompiledPattern pattern, Throwable cause) {
    realm.agent.services.reportCompilerFailure(pattern.toString(), cause);
  }
}
