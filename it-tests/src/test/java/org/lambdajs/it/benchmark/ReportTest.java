package org.lambdajs.it.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final List<Contender> ENGINES = List.of(Contender.LAMBDAJS, Contender.RHINO);

  private static void add(Report report, String name, Outcome ours, Outcome theirs) {
    Program program = Options.parse(List.of(name)).programs().get(0);
    report.add(program, Map.of(Contender.LAMBDAJS, ours, Contender.RHINO, theirs));
  }

  private static Outcome millis(double value) {
    return new Outcome.Measured(value * 1e6);
  }

  @Test
  void showsTimesRatiosAndGeometricMeans() {
    Report report = new Report(Suite.OCTANE, ENGINES);
    add(report, "richards", millis(1), millis(2));
    add(report, "crypto", millis(4), millis(32));
    assertThat(report.toMarkdown())
        .endsWith(
            """
            | ms an iteration | lambdajs | rhino |
            |---|--:|--:|
            | richards | 1.00 | 2.00 (2.00x) |
            | crypto | 4.00 | 32.0 (8.00x) |
            | **geometric mean** | 2.00 | 8.00 (4.00x) |
            """);
  }

  @Test
  void aMeanCoversOnlyWhatBothEnginesFinished() {
    Report report = new Report(Suite.OCTANE, ENGINES);
    add(report, "richards", millis(1), millis(3));
    add(report, "crypto", millis(100), Outcome.failed("wrong checksum"));
    add(report, "zlib", Outcome.TIMED_OUT, millis(5000));
    assertThat(report.toMarkdown())
        .endsWith(
            """
            | crypto | 100 | failed |
            | zlib | timed out | 5000 |
            | **geometric mean** | 10.0, 2 of 3 | 3.00 (3.00x), 1 of 3 |

            - crypto on rhino: `wrong checksum`
            """);
  }

  @Test
  void eachJobHasItsOwnUnitAndThereIsNoMean() {
    Report report = new Report(Suite.EMBEDDING, ENGINES);
    add(report, "invoke", new Outcome.Measured(60), new Outcome.Measured(30));
    add(report, "two-threads", new Outcome.Measured(1.9), new Outcome.Measured(1.2));
    assertThat(report.toMarkdown())
        .endsWith(
            """
            | invoke, us | 0.0600 | 0.0300 (0.500x) |
            | two-threads, times one thread's throughput | 1.90 | 1.20 |
            """);
  }

  @Test
  void figuresHaveThreeSignificantDigits() {
    assertThat(List.of(0.012345, 9.996, 12345.0))
        .map(Report::format)
        .containsExactly("0.0123", "10.0", "12300");
  }

  @Test
  void theMedianIgnoresAnOutlier() {
    assertThat(Statistics.median(List.of(900.0, 1.0, 2.0))).isEqualTo(2);
    assertThat(Statistics.median(List.of(4.0, 1.0, 900.0, 2.0))).isEqualTo(3);
  }
}
