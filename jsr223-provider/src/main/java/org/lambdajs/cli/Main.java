package org.lambdajs.cli;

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
    System.exit(
        run(arguments, System.in, writerOf(FileDescriptor.out), writerOf(FileDescriptor.err)));
  }

  /** Before JDK 18, the default charset of a bare container is ASCII. */
  private static PrintWriter writerOf(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
  }

  /** Returns the exit status. */
  static int run(String[] arguments, InputStream in, PrintWriter out, PrintWriter err) {
    try {
      Arguments parsed = new Arguments(arguments);
      if (parsed.wantsHelp) {
        out.print(Arguments.USAGE);
      } else if (parsed.wantsVersion) {
        out.println("LambdaJS " + new LambdaJsEngineFactory().getEngineVersion());
      } else if (parsed.scripts.isEmpty()) {
        err.print(Arguments.USAGE);
        return WRONG_USAGE;
      } else {
        return new Command(parsed, in, out, err).run() ? SUCCESS : SCRIPT_FAILED;
      }
      return SUCCESS;
    } catch (Arguments.Mistake e) {
      err.println("lambdajs: " + e.getMessage());
      err.println("Try lambdajs --help.");
      return WRONG_USAGE;
    } catch (ScriptException e) {
      err.print(ErrorReport.of(e));
    } catch (UncheckedScriptException e) {
      err.print(ErrorReport.of(e.getCause()));
    } catch (IOException e) {
      err.println("lambdajs: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      err.println("lambdajs: out of memory; allow more with JAVA_OPTS=-Xmx...");
    } finally {
      out.flush();
      err.flush();
    }
    return SCRIPT_FAILED;
  }
}
