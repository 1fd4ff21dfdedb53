package org.lambdajs.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the REPL's entries come from. It is public for the editor, which has its own loader. */
public interface Prompt extends Closeable {
  String FIRST_LINE = "> ";
  String LATER_LINE = "... ";

  /** What a prompt needs to know of the language. Any thread may call it. */
  interface Client {
    /** Whether the text needs no further line, to run or to be a syntax error. */
    boolean isComplete(String text);

    /** The start of the name that ends the text. */
    int wordStart(String text);

    /** The names that could stand in that one's place. */
    List<String> completions(String text);

    /** Stops the script that is running, if any. */
    void interrupt();
  }

  /** The next entry, of one or more lines; null at the end of the input. */
  @Nullable String read() throws IOException;

  /** Writes to the stream, or above an entry that is being typed. */
  void show(String text, PrintWriter stream);
}
