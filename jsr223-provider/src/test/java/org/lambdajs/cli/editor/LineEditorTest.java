package org.lambdajs.cli.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lambdajs.cli.Prompt;

@Timeout(60)
class LineEditorTest {
  private static final String TO_START = "\001";
  private static final String END_OF_INPUT = "\004";
  private static final String PREVIOUS = "\020";

  @TempDir Path folder;

  private static final class Language implements Prompt.Client {
    @Override
    public boolean isComplete(String text) {
      return !text.endsWith("+");
    }

    @Override
    public int wordStart(String text) {
      return text.lastIndexOf('.') + 1;
    }

    @Override
    public List<String> completions(String text) {
      return text.equals("Math.fl") ? List.of("floor") : List.of();
    }

    @Override
    public void interrupt() {
      throw new AssertionError("nothing was interrupted");
    }
  }

  private List<String> entriesFrom(String keys) throws IOException {
    DumbTerminal terminal =
        new DumbTerminal(
            "test",
            "ansi",
            new ByteArrayInputStream((keys + END_OF_INPUT).getBytes(UTF_8)),
            OutputStream.nullOutputStream(),
            UTF_8);
    List<String> entries = new ArrayList<>();
    try (Prompt editor = new LineEditor(new Language(), terminal, folder.resolve("history"))) {
      for (String entry = editor.read(); entry != null; entry = editor.read()) {
        entries.add(entry);
      }
    }
    return entries;
  }

  @Test
  void aLineCanBeEditedAndKeepsWhatAShellWouldExpand() throws IOException {
    assertThat(entriesFrom("'\\n'" + TO_START + "!!\r")).containsExactly("!!'\\n'");
  }

  @Test
  void tabCompletesAndAddsNoSpace() throws IOException {
    assertThat(entriesFrom("Math.fl\t(1)\r")).containsExactly("Math.floor(1)");
  }

  @Test
  void anEntryOfSeveralLinesComesBackWholeInTheNextRun() throws IOException {
    assertThat(entriesFrom("1 +\r2\r")).containsExactly("1 +\n2");
    assertThat(entriesFrom(PREVIOUS + "\r")).containsExactly("1 +\n2");
  }
}
