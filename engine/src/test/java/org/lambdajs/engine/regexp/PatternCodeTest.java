package org.lambdajs.engine.regexp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.regexp.pattern.PatternFlags;
import org.lambdajs.engine.regexp.pattern.PatternLimits;

class PatternCodeTest {
  private static CompiledPattern uncached(String source, String flags) {
    return new CompiledPattern(source, PatternFlags.parse(flags), bytes -> {});
  }

  private static PatternMatcher eager(long maxSteps) {
    return new PatternMatcher(new CountingBudget(maxSteps), 0);
  }

  @Provide
  Arbitrary<String> patterns() {
    return terms(4).map(source -> "(a)?" + source);
  }

  private static Arbitrary<String> terms(int depth) {
    Arbitrary<String> atom =
        Combinators.combine(
                Arbitraries.of(
                    "a", "b", "ab", "abc", ".", "[ab]", "[^a]", "\\w", "\\s", "\\1", "ж", "😀",
                    "[😀b]"),
                quantifiers())
            .as(String::concat);
    Arbitrary<String> leaf =
        Arbitraries.oneOf(atom, atom, atom, Arbitraries.of("^", "$", "\\b", "\\B", ""));
    if (depth == 0) {
      return leaf;
    }
    Arbitrary<String> inner = terms(depth - 1);
    return Arbitraries.oneOf(
        leaf,
        Combinators.combine(inner, Arbitraries.of("", "", "|"), inner).as((a, b, c) -> a + b + c),
        Combinators.combine(Arbitraries.of("(", "(?:"), inner, quantifiers(), inner)
            .as((open, body, times, next) -> open + body + ")" + times + next),
        Combinators.combine(Arbitraries.of("(?=", "(?!", "(?<=", "(?<!"), inner, inner)
            .as((open, body, next) -> open + body + ")" + next));
  }

  private static Arbitrary<String> quantifiers() {
    return Arbitraries.of("", "*", "+", "?", "*?", "+?", "??", "{2}", "{1,3}", "{2,}", "{0,2}?");
  }

  @Provide
  Arbitrary<List<String>> inputs() {
    Arbitrary<String> piece =
        Arbitraries.of("a", "b", "ab", "c", "A", " ", "\n", "ж", "😀", "\ud83d");
    return piece.list().ofMaxSize(6).map(pieces -> String.join("", pieces)).list().ofSize(10);
  }

  @Provide
  Arbitrary<String> flags() {
    return Arbitraries.of("", "i", "u", "ms", "iu");
  }

  @Property(tries = 1_500)
  void findsWhatTheInterpreterFindsInAsManySteps(
      @ForAll("patterns") String source,
      @ForAll("flags") String flags,
      @ForAll("inputs") List<String> inputs) {
    CompiledPattern pattern = uncached(source, flags);
    for (String input : inputs) {
      assertThat(attempts(pattern, input, true)).isEqualTo(attempts(pattern, input, false));
    }
  }

  private static List<String> attempts(CompiledPattern pattern, String input, boolean generated) {
    Program program = pattern.program();
    eager(Long.MAX_VALUE).find(pattern, input, 0);
    CountingBudget budget = new CountingBudget(Long.MAX_VALUE);
    MatchState state = new MatchState(budget);
    List<String> results = new ArrayList<>();
    for (int start = 0; start <= input.length() && program.generated != null; start++) {
      state.prepare(program);
      int end =
          generated
              ? program.generated.run(state, input, start)
              : ProgramInterpreter.run(state, program, input, start);
      String groups = Arrays.toString(Arrays.copyOf(state.registers, 2 * program.groupCount));
      results.add(end + " " + groups + " " + (budget.steps + state.unchargedSteps));
    }
    return results;
  }

  @Test
  void heatAddsUpOverMatchers() {
    CompiledPattern pattern = uncached("(a|b)+c", "");
    int matches = 0;
    while (pattern.program().generated == null && matches++ < PatternLimits.HOT_STEPS) {
      new PatternMatcher(new CountingBudget(1_000), PatternLimits.HOT_STEPS)
          .find(pattern, "abc", 0);
    }
    assertThat(matches).isBetween(1_000, PatternLimits.HOT_STEPS / 3);
  }

  @Test
  void aMatcherThatOnlyInterpretsMakesNoClass() {
    CompiledPattern pattern = uncached("a+b", "");
    PatternMatcher matcher = new PatternMatcher(new CountingBudget(Long.MAX_VALUE));
    for (int i = 0; i < 3; i++) {
      assertThat(matcher.find(pattern, "a".repeat(PatternLimits.HOT_STEPS) + "b", 0)).isTrue();
    }
    assertThat(pattern.program().generated).isNull();
  }

  @Test
  void aLargePatternStaysInterpreted() {
    CompiledPattern pattern = uncached("x".repeat(1_000), "");
    assertThat(eager(Long.MAX_VALUE).matchesAt(pattern, "x".repeat(1_000), 0)).isTrue();
    assertThat(pattern.program().staysInterpreted).isTrue();
  }

  @Test
  void theBudgetStopsRunawayBacktracking() {
    CompiledPattern pattern = uncached("^(a+)+$", "");
    assertThatThrownBy(() -> eager(1_000_000).find(pattern, "a".repeat(60) + "!", 0))
        .hasMessage("out of steps");
    assertThat(pattern.program().generated).isNotNull();
  }

  @Test
  void theStackHasItsLimit() {
    CompiledPattern pattern = uncached("(?:(a)|a)*$", "");
    assertThatThrownBy(() -> eager(Long.MAX_VALUE).find(pattern, "a".repeat(5_000_000), 0))
        .isInstanceOf(BacktrackLimitException.class);
  }

  @Test
  void theClassUnloadsWithItsPattern() throws Exception {
    WeakReference<?> type =
        new WeakReference<>(
            requireNonNull(PatternClass.define(uncached("a+b", "").program())).getClass());
    for (int i = 0; i < 5 && !type.refersTo(null); i++) {
      System.gc();
    }
    assertThat(type.get()).isNull();
  }
}
