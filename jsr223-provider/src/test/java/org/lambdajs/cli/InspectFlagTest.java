package org.lambdajs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.debugging.DebuggerClient;

class InspectFlagTest {
  @Test
  void withoutAClientTheScriptJustRuns() {
    Result result = Result.of("", "--inspect=127.0.0.1:0", "-e", "debugger; 6 * 7");

    assertThat(result.out()).isEqualTo("42\n");
    assertThat(result.err()).matches("Debugger listening on ws://127\\.0\\.0\\.1:\\d+/\\S{36}\n");
    assertThat(Result.of("", "--inspect=nowhere").err()).contains("--inspect must be true, false");
  }

  @Test
  void theCommandWaitsForAClientAtItsStartAndAtItsEnd(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("rule.js"), "// first\nprint(1)");
    String[] arguments = {"--inspect-brk=0", file.toString()};
    BlockingQueue<String> notices = new LinkedBlockingQueue<>();
    StringWriter out = new StringWriter();
    PrintWriter err =
        new PrintWriter(new StringWriter()) {
          @Override
          public void println(String line) {
            notices.add(line);
          }
        };
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(
            () -> Main.run(arguments, InputStream.nullInputStream(), new PrintWriter(out), err));

    try (DebuggerClient client = new DebuggerClient(notices.take().replaceFirst(".* ", ""))) {
      client.call("Debugger.enable");
      client.call("Runtime.runIfWaitingForDebugger");
      assertThat(client.awaitPause().at("/callFrames/0/url").asText())
          .isEqualTo(file.toUri().toString());
      assertThat(client.place()).isEqualTo(":2");
      assertThat(out.toString()).isEmpty();
      client.resume();
      client.event("Runtime.executionContextDestroyed");
      assertThat(notices)
          .containsExactly("Debugger attached.", "Waiting for the debugger to disconnect...");
      assertThat(status).isNotDone();
    }
    assertThat(status.get()).isZero();
    assertThat(out.toString()).isEqualToIgnoringNewLines("1");
  }
}
