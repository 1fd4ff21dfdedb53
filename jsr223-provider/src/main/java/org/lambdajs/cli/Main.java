package org.lambdajs.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.UncheckedScriptException;

/** The command line's entry point. */
public final class Main {
  static final int SUCCESS = 0;
  static final int SCRIPT_FAILED = 1;
  static final int WRONG_USAGE = 2;

  private Main() {}

  public static void main(String[] arguments) {
    Interruption interruption = Interruption.watch();
    int status;
    try {
      status =
          run(arguments, System.in, writerOf(FileDescriptor.out), writerOf(FileDescriptor.err));
    } finally {
      interruption.release();
    }
    System.exit(status);
  }

  /** Before JDK 18, the default charset of a bare container is ASCII. */
  private static PrintWriter writerOf(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
  }

  /** Returns the exit status. */
  static int run(String[] arguments, InputStream in, PrintWriter out, PrintWriter err) {
    try {
      return perform(new Arguments(arguments), in, out, err);
    } catch (Arguments.Mistake e) {
      err.println("lambdajs: " + e.getMessage());
      err.println("Try lambdajs --help.");
      return WRONG_USAGE;
    } catch (UncheckedScriptException e) {
      err.print(ErrorReport.of(e.getCause()));
    } catch (IOException e) {
      err.print(ErrorReport.of(e));
    } catch (OutOfMemoryError e) {
      err.print(ErrorReport.OUT_OF_MEMORY);
    } finally {
      out.flush();
      err.flush();
    }
    return SCRIPT_FAILED;
  }

  private static int perform(Arguments arguments, InputStream in, PrintWriter out, PrintWriter err)
      throws Arguments.Mistake, IOException {
    if (arguments.has(Flag.HELP)) {
      out.print(Flag.help());
      return SUCCESS;
    }
    if (arguments.has(Flag.VERSION)) {
      out.println("LambdaJS " + new LambdaJsEngineFactory().getEngineVersion());
      return SUCCESS;
    }
    if (!arguments.declaredClasses.isEmpty()) {
      out.print(new Command(arguments, in, out, err).declarations());
      return SUCCESS;
    }
    if (arguments.scripts.isEmpty() && !arguments.has(Flag.INTERACTIVE)) {
      arguments.fillIn(isTerminal(in));
    }
    Command command = new Command(arguments, in, out, err);
    try {
      if (arguments.has(Flag.INTERACTIVE)) {
        command.converse(isTerminal(in));
        return command.exitCode();
      }
      if (!arguments.runsScripts()) {
        return command.compile() ? SUCCESS : SCRIPT_FAILED;
      }
      return command.run() ? command.exitCode() : SCRIPT_FAILED;
    } catch (ScriptException e) {
      // Before the wait for a debugger, whose user wants to see it.
      err.print(ErrorReport.of(e));
      return SCRIPT_FAILED;
    } finally {
      command.releaseDebugger();
      command.writeCoverage();
    }
  }

  /** Whether both the input and the standard output are one. */
  @SuppressWarnings("SystemConsoleNull") // JDK 17 and 25 have no console without a terminal.
  private static boolean isTerminal(InputStream in) {
    Console console = in == System.in ? System.console() : null;
    try {
      // JDK 22 to 24 always have a console, and a method to ask it.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }
}
