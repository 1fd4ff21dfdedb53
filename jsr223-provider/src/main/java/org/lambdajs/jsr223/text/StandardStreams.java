package org.lambdajs.jsr223.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * Light stand-ins for the reader and writers of a {@code SimpleScriptContext}, whose buffers would
 * be nine tenths of an engine's memory.
 */
public final class StandardStreams {
  private StandardStreams() {}

  public static void replaceIn(ScriptContext context) {
    context.setReader(new LateReader(System.in));
    context.setWriter(new PrintWriter(new Unbuffered(System.out), true));
    context.setErrorWriter(new PrintWriter(new Unbuffered(System.err), true));
  }

  private static final class Unbuffered extends Writer {
    private final PrintStream stream;

    Unbuffered(PrintStream stream) {
      this.stream = stream;
    }

    @Override
    public void write(char[] text, int offset, int length) {
      stream.print(new String(text, offset, length));
    }

    @Override
    public void flush() {
      stream.flush();
    }

    @Override
    public void close() {
      stream.close();
    }
  }

  private static final class LateReader extends Reader {
    private final InputStream stream;
    private @Nullable Reader reader;

    LateReader(InputStream stream) {
      this.stream = stream;
    }

    private synchronized Reader reader() {
      if (reader == null) {
        reader = new InputStreamReader(stream, Charset.defaultCharset());
      }
      return reader;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      return reader().read(buffer, offset, length);
    }

    @Override
    public boolean ready() throws IOException {
      return reader().ready();
    }

    @Override
    public void close() throws IOException {
      reader().close();
    }
  }

  /** For a report that has no caller to go to. If the writer fails too, nobody is left to tell. */
  public static void printError(ScriptContext context, String line) {
    Writer writer = context.getErrorWriter();
    if (writer != null) {
      PrintWriter quiet = new PrintWriter(writer);
      quiet.write(line + System.lineSeparator());
      quiet.flush();
    }
  }
}
