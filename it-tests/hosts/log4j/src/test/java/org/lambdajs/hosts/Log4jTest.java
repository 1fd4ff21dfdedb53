package org.lambdajs.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Log4jTest {
  @TempDir private Path folder;

  private List<String> linesAfter(Consumer<Logger> events) throws Exception {
    Path file = folder.resolve("events.log");
    System.setProperty("log.file", file.toString());
    try (LoggerContext context =
        new LoggerContext("filtered", null, getClass().getResource("/filtered.xml").toURI())) {
      context.start();
      events.accept(context.getLogger("web"));
    } finally {
      System.clearProperty("log.file");
    }
    return Files.readAllLines(file);
  }

  @Test
  void aScriptFilterKeepsSomeEventsAndDropsOthers() throws Exception {
    List<String> lines =
        linesAfter(
            logger -> {
              logger.info("GET {}", "/orders");
              logger.info("GET {}", "/health");
              logger.error("GET {} failed", "/health");
            });
    assertThat(lines).containsExactly("INFO GET /orders", "ERROR GET /health failed");
  }

  @Test
  void threadsShareAHotFilter() throws Exception {
    List<String> lines =
        linesAfter(
            logger ->
                IntStream.range(0, 20_000)
                    .parallel()
                    .forEach(i -> logger.info("GET {}", i % 100 == 0 ? "/orders" : "/health")));
    assertThat(lines).hasSize(200).containsOnly("INFO GET /orders");
  }
}
