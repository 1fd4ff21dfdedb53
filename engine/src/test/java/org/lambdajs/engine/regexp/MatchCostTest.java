package org.lambdajs.engine.regexp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MatchCostTest {
  private final CountingBudget budget = new CountingBudget(200_000_000);
  private final PatternMatcher matcher = new PatternMatcher(budget);

  @Test
  void theBudgetStopsExponentialBacktrackingAndTheMatcherWorksAfterwards() {
    PatternMatcher limited = new PatternMatcher(new CountingBudget(100_000));
    CompiledPattern pattern = CompiledPattern.compile("(a+)+$", "");
    assertThatThrownBy(() -> limited.find(pattern, "a".repeat(100) + "b", 0))
        .hasMessage("out of steps");
    assertThat(limited.find(pattern, "baa", 0)).isTrue();
    assertThat(limited.start(1)).isEqualTo(1);
  }

  @Test
  void aRunOfSingleCharactersNeedsNoStack() {
    assertThat(find("^(.*)a$", "a".repeat(1_000_000))).isTrue();
    assertThat(matcher.end(1)).isEqualTo(999_999);
    assertThat(budget.bytes).isZero();
  }

  @Test
  void aLongLoopGrowsTheStackAndPaysForIt() {
    assertThat(find("(ab)*", "ab".repeat(200_000))).isTrue();
    assertThat(matcher.start(1)).isEqualTo(399_998);
    assertThat(budget.bytes).isGreaterThan(1_000_000);
  }

  @Test
  void theStackHasALimit() {
    assertThatThrownBy(() -> find("(){1000000000}", ""))
        .isInstanceOf(BacktrackLimitException.class)
        .hasMessageContaining("64 MB");
  }

  @Test
  void aFailedLeadingRunIsNotScannedAgain() {
    assertThat(find("\\s+$", " ".repeat(100_000) + "x")).isFalse();
    assertThat(budget.steps).isBetween(100_000L, 400_000L);
  }

  @Test
  void anInputWithoutTheRequiredTextIsNeverTried() {
    assertThat(find("(a+)+@", "a".repeat(100))).isFalse();
    assertThat(budget.steps).isZero();
  }

  @Test
  void aSearchStartsJustBeforeTheRequiredText() {
    assertThat(find("(^|.{1,2})key", "k".repeat(100_000) + "key")).isTrue();
    assertThat(matcher.start(0)).isEqualTo(99_998);
    assertThat(budget.steps).isLessThan(110_000);
  }

  @Test
  void scanningForAStartIsCharged() {
    assertThat(find("needle", "x".repeat(100_000))).isFalse();
    assertThat(budget.steps).isGreaterThanOrEqualTo(100_000);
  }

  private boolean find(String source, String input) {
    return matcher.find(CompiledPattern.compile(source, ""), input, 0);
  }
}
