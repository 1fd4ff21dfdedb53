package org.lambdajs.it.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadmeCommandTest {
  private static final String LAUNCHER = "bin/lambdajs ";

  /** The launcher itself would build the project again, so its arguments go straight to Java. */
  @Test
  void theFirstCommandPricesTheExampleOrder() throws Exception {
    String line =
        Snippet.in(Snippet.README, "sh").stream()
            .flatMap(snippet -> snippet.code().lines())
            .filter(command -> command.startsWith(LAUNCHER + "examples/"))
            .findFirst()
            .orElseThrow();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-cp", System.getProperty("java.class.path"), "org.lambdajs.cli.Main"));
    command.addAll(List.of(line.substring(LAUNCHER.length()).replaceAll("#.*", "").split(" +")));

    Process process =
        new ProcessBuilder(command)
            .directory(Snippet.CHECKOUT.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .containsPattern("Total +155\\.23");
    assertThat(process.waitFor()).isZero();
  }
}
