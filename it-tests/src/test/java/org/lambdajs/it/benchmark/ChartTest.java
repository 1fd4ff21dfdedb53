package org.lambdajs.it.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ChartTest {
  @Test
  void barsAreInProportionAndInOrder() {
    String chart =
        Chart.of(
            """
            ### A & B

            | ms an iteration | lambdajs | rhino | node |
            |---|--:|--:|--:|
            | **geometric mean** | 2.00 | 10.0 (5.00x), 8 of 14 | 1.00 (0.500x) |
            """);

    assertThat(chart)
        .containsSubsequence(
            ">A &amp; B: ",
            ">node<",
            "width=\"43\"",
            ">lambdajs<",
            "width=\"86\"",
            ">rhino<",
            "width=\"430\"",
            ">5.00, 8 of 14<");
  }

  @Test
  void aPageWithoutResultsIsRefused() {
    assertThatThrownBy(() -> Chart.of("# Nothing"))
        .hasMessage("the page has no table with a geometric mean");
  }

  @Test
  void theReadmesChartShowsTheFiguresInTheManual() throws IOException {
    Path docs = Path.of("..", "docs");

    assertThat(docs.resolve("speed.svg"))
        .hasContent(Chart.of(Files.readString(docs.resolve("performance.md"))));
  }
}
