package org.lambdajs.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Reads entries without editing: from a pipe, or from a terminal when JLine is not there. */
final class PlainPrompt implements Prompt {
  private final Client client;
  private final BufferedReader lines;
  private final @Nullable PrintWriter terminal;
  private boolean hasEnded;

  /** Prompts are shown only if there is a terminal. */
  PlainPrompt(Client client, SourceFiles files, @Nullable PrintWriter terminal) {
    this.client = client;
    this.lines = new BufferedReader(new InputStreamReader(files.in(), files.encoding()));
    this.terminal = terminal;
  }

  @Override
  public @Nullable String read() throws IOException {
    String entry = null;
    while (!hasEnded && (entry == null || !client.isComplete(entry))) {
      if (terminal != null) {
        show(entry == null ? FIRST_LINE : LATER_LINE, terminal);
      }
      String line = lines.readLine();
      if (line == null) {
        hasEnded = true;
      } else {
        // A byte-order mark is white space to a script, but would hide a command or an object.
        entry = entry == null ? line.replaceFirst("^\uFEFF", "") : entry + "\n" + line;
      }
    }
    return entry;
  }

  @Override
  public void show(String text, PrintWriter stream) {
    stream.print(text);
    stream.flush();
  }

  /** The input is the process's own, and stays open. */
  @Override
  public void close() {}
}
