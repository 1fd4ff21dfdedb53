package org.lambdajs.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.ScriptStoppedException;
import org.lambdajs.UncheckedScriptException;

/**
 * Reads entries and shows their values. Scripts and timers run on the thread that made it, and
 * another waits for the user meanwhile.
 */
final class Repl implements Prompt.Client {
  private static final String HELP =
      """
      .load FILE  run a file in this scope
      .help       show this
      .exit       leave, as Ctrl-D does

      Tab completes a name, Up and Down go through the history, and Ctrl-R searches it.
      Ctrl-C drops the entry, or stops the script that is running.
      """;

  private final ScriptEngine engine;
  private final EventLoop timers;
  private final SourceFiles files;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Evaluator evaluator;
  private final Thread runner = Thread.currentThread();
  private Prompt prompt;
  private boolean isTerminal;

  Repl(ScriptEngine engine, EventLoop timers, SourceFiles files, PrintWriter out, PrintWriter err)
      throws ScriptException {
    this.engine = engine;
    this.timers = timers;
    this.files = files;
    this.out = out;
    this.err = err;
    this.evaluator = new Evaluator(engine);
    this.prompt = new PlainPrompt(this, files, null);
  }

  void run(boolean onTerminal) throws IOException {
    if (onTerminal) {
      isTerminal = true;
      prompt = openTerminal();
      String version = engine.getFactory().getEngineVersion();
      prompt.show("LambdaJS " + version + ". Type .help for help, and Ctrl-D to leave.\n", out);
    }
    engine.getContext().setWriter(writerTo(out));
    engine.getContext().setErrorWriter(writerTo(err));
    try {
      String entry = nextEntry();
      for (; entry != null && !entry.strip().equals(".exit"); entry = nextEntry()) {
        answer(entry);
      }
      if (entry == null && !isTerminal) {
        timers.run();
      }
    } finally {
      prompt.close();
    }
  }

  private Prompt openTerminal() {
    try {
      return EditorLoader.open(this);
    } catch (IOException e) {
      prompt.show(ErrorReport.of(e), err);
      return new PlainPrompt(this, files, out);
    }
  }

  /** The engine flushes after each line. */
  private Writer writerTo(PrintWriter stream) {
    return new StringWriter() {
      @Override
      public synchronized void flush() {
        prompt.show(toString(), stream);
        getBuffer().setLength(0);
      }
    };
  }

  private @Nullable String nextEntry() throws IOException {
    CompletableFuture<@Nullable String> entry = new CompletableFuture<>();
    Thread reader = new Thread(() -> readInto(entry), "lambdajs-prompt");
    reader.setDaemon(true);
    reader.start();
    while (!entry.isDone()) {
      // Ctrl-C here stops a timer's callback at most.
      runTimersUntil(entry, true);
    }
    clearInterrupt();
    try {
      return entry.join();
    } catch (CompletionException e) {
      throw new IOException("cannot read the next entry: " + e.getCause(), e);
    }
  }

  private void readInto(CompletableFuture<@Nullable String> entry) {
    try {
      entry.complete(prompt.read());
    } catch (IOException | RuntimeException | Error e) {
      entry.completeExceptionally(e);
    }
  }

  /** Reports the failures of timers. Returns false if a stop or Ctrl-C ended the wait. */
  private boolean runTimersUntil(CompletableFuture<?> event, boolean outwaitsTimers) {
    while (true) {
      try {
        timers.runUntil(event, outwaitsTimers);
        return true;
      } catch (InterruptedIOException e) {
        clearInterrupt();
        return false;
      } catch (UncheckedScriptException e) {
        report(e.getCause());
        if (e.getCause() instanceof ScriptStoppedException) {
          return false;
        }
      }
    }
  }

  private void answer(String entry) {
    try {
      if (Entry.isCommand(entry)) {
        obey(entry.strip());
      } else if (!entry.isBlank()) {
        evaluate(entry);
      }
    } catch (ScriptException e) {
      report(e);
    } catch (UncheckedScriptException e) {
      report(e.getCause());
    } catch (IOException e) {
      clearInterrupt();
      prompt.show(ErrorReport.of(e), err);
    } catch (OutOfMemoryError e) {
      prompt.show(ErrorReport.OUT_OF_MEMORY, err);
    }
  }

  private void evaluate(String entry) throws IOException {
    CompletableFuture<Evaluator.Outcome> outcome = evaluator.start(entry);
    // At a terminal, the user decides how long to wait for a Java future.
    if (!runTimersUntil(outcome, isTerminal)) {
      throw new IOException("stopped waiting for the await");
    }
    if (!outcome.isDone()) {
      throw new IOException(EventLoop.ENDLESS_AWAIT);
    }
    prompt.show(evaluator.describe(outcome.join()) + "\n", out);
  }

  private void obey(String command) throws IOException, ScriptException {
    String[] words = command.split("\\s+", 2);
    if (words[0].equals(".load") && words.length == 2) {
      String text = files.read(words[1]);
      engine.put(ScriptEngine.FILENAME, words[1]);
      engine.eval(text);
    } else if (command.equals(".help")) {
      prompt.show(HELP, out);
    } else {
      throw new IOException("there is no command " + command + "; try .load FILE, .help or .exit");
    }
  }

  private void report(ScriptException failure) {
    clearInterrupt();
    prompt.show(ErrorReport.of(failure), err);
  }

  /** A stop leaves the flag set, where it would stop the next script too. */
  private static void clearInterrupt() {
    boolean unused = Thread.interrupted();
  }

  @Override
  public boolean isComplete(String text) {
    return evaluator.isComplete(text);
  }

  @Override
  public int wordStart(String text) {
    return Completions.wordStart(text, text.length());
  }

  @Override
  public List<String> completions(String text) {
    return evaluator.completions(text);
  }

  @Override
  public void interrupt() {
    runner.interrupt();
  }
}
