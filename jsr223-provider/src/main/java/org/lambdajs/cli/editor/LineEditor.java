package org.lambdajs.cli.editor;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.lambdajs.cli.Prompt;

/** A prompt with editing, history and completion. */
public final class LineEditor implements Prompt {
  private final Client client;
  private final Terminal terminal;
  private final LineReader reader;

  /** A null history file keeps the history in memory. */
  LineEditor(Client client, Terminal terminal, @Nullable Path history) {
    this.client = client;
    this.terminal = terminal;
    EntrySyntax syntax = new EntrySyntax(client);
    reader =
        LineReaderBuilder.builder()
            .appName("lambdajs")
            .terminal(terminal)
            .parser(syntax)
            .completer(syntax)
            // To a shell, ! and \ mean something else.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, LATER_LINE)
            .build();
    if (history != null) {
      reader.setVariable(LineReader.HISTORY_FILE, history);
    }
    terminal.handle(Terminal.Signal.INT, signal -> client.interrupt());
  }

  /** On the process's own terminal. */
  public static Prompt open(Client client) throws IOException {
    Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .classLoader(LineEditor.class.getClassLoader())
            .providers("jni,exec")
            .dumb(true)
            .encoding(StandardCharsets.UTF_8)
            .stdinEncoding(StandardCharsets.UTF_8)
            .stdoutEncoding(StandardCharsets.UTF_8)
            // Asking the terminal about it would swallow what the user has typed ahead.
            .graphemeCluster(false)
            .build();
    return new LineEditor(client, terminal, historyFile());
  }

  private static @Nullable Path historyFile() {
    String chosen = System.getenv("LAMBDAJS_HISTORY");
    if (chosen == null) {
      return Path.of(System.getProperty("user.home"), ".lambdajs_history");
    }
    return chosen.isEmpty() ? null : Path.of(chosen);
  }

  @Override
  public @Nullable String read() {
    while (true) {
      try {
        return reader.readLine(FIRST_LINE);
      } catch (UserInterruptException e) {
        client.interrupt();
      } catch (EndOfFileException e) {
        return null;
      }
    }
  }

  @Override
  public void show(String text, PrintWriter stream) {
    if (reader.isReading()) {
      reader.printAbove(text);
    } else {
      stream.print(text);
      stream.flush();
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
