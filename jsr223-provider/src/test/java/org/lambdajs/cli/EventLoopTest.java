package org.lambdajs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class EventLoopTest {
  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int runModule(String text) throws IOException {
    Path main = Files.writeString(folder.resolve("main.mjs"), text);
    String[] arguments = {"-Dlambdajs.modules=" + folder, main.toString()};
    return Main.run(
        arguments, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err));
  }

  @Test
  void theCommandEndsWhenNoTimerIsLeft() throws IOException {
    Files.writeString(
        folder.resolve("nap.js"), "export const nap = () => new Promise(r => setTimeout(r))");
    int status =
        runModule(
            "import { nap } from './nap.js'; const id = setTimeout(print, 1e9); await nap(); print('woke'); clearTimeout(id)");
    assertThat(status).isEqualTo(Main.SUCCESS);
    assertThat(out.toString().lines()).containsExactly("woke");
  }

  @Test
  void aFailingTimerEndsTheCommand() throws IOException {
    assertThat(runModule("setInterval(() => { throw new RangeError('no'); })"))
        .isEqualTo(Main.SCRIPT_FAILED);
    assertThat(err.toString()).startsWith("RangeError: no");
  }

  @Test
  void anAwaitThatNothingCanSettleIsAFailure() throws IOException {
    assertThat(runModule("await new Promise(() => {})")).isEqualTo(Main.SCRIPT_FAILED);
    assertThat(err.toString()).contains("a top-level await never finished");
  }
}
