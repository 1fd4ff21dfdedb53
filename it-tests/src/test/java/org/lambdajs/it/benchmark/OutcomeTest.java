package org.lambdajs.it.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OutcomeTest {
  @Test
  void findsTheResultAmongOtherOutput() {
    assertThat(Outcome.read("warning\n\nbenchmark result: 1.5E6\n", 0))
        .isEqualTo(new Outcome.Measured(1_500_000));
  }

  @Test
  void keepsTheReasonForAFailure() {
    assertThat(Outcome.read("benchmark failure: checksum\n\tat Worker\n", 1))
        .isEqualTo(Outcome.failed("checksum"));
  }

  @Test
  void aProcessThatDiesHasFailed() {
    assertThat(Outcome.read("", 137)).isEqualTo(Outcome.failed("exit code 137: no output"));
    assertThat(Outcome.read("benchmark result: 1.0\ncrash\n", 134))
        .isEqualTo(Outcome.failed("exit code 134: crash"));
  }

  @Test
  void aFigureThatCannotBeTrueIsAFailure() {
    assertThat(Outcome.read("benchmark result: -8.0", 0))
        .isEqualTo(Outcome.failed("the measurement was -8.0"));
  }
}
