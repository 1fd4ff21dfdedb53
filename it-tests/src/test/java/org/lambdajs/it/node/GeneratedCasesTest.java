package org.lambdajs.it.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdajs.Compilation;

/** Beside each script is a summary of what Node 20 prints for it. */
class GeneratedCasesTest {
  static Stream<Arguments> scriptsInBothTiers() {
    return GeneratedCases.SCRIPTS.stream()
        .flatMap(
            name ->
                Stream.of(Compilation.NEVER, Compilation.ALWAYS)
                    .map(tier -> Arguments.of(name, tier)));
  }

  @ParameterizedTest
  @MethodSource("scriptsInBothTiers")
  void everyCaseGivesNodesAnswer(String name, Compilation tier) throws Exception {
    Path script = Path.of(getClass().getResource("/node/modules/" + name + ".js").toURI());

    String output = Runs.here(script, Map.of("SEED", GeneratedCases.RECORDED_SEED), tier);

    assertThat(GeneratedCases.summary(output))
        .as("'bin/compare-node modules' shows the cases that differ")
        .isEqualToNormalizingNewlines(Files.readString(script.resolveSibling(name + ".txt")));
  }
}
