package org.lambdajs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.CompileListener;

/** Shows what the compiler does, and saves the classes that it writes. */
final class CompileTrace implements CompileListener {
  private final boolean traces;
  private final @Nullable Path directory;
  private final PrintWriter err;
  private int classCount;
  private boolean failed;

  CompileTrace(Arguments arguments, PrintWriter err) {
    this.traces = arguments.has(Flag.TRACE_COMPILE);
    this.directory = arguments.classDirectory;
    this.err = err;
  }

  void prepare() throws IOException {
    try {
      if (directory != null) {
        Files.createDirectories(directory);
      }
    } catch (IOException e) {
      throw new IOException("cannot create the directory " + directory, e);
    }
  }

  /** Whether a class could not be saved. */
  boolean hasFailed() {
    return failed;
  }

  @Override
  public void compiled(String function, String reason, String className, byte[] classFile) {
    trace("compiled " + function + ": " + reason);
    if (directory != null) {
      // A function can be compiled more than once, and its name can be anything.
      String simpleName = className.replaceAll(".*[./]", "").replaceAll("[^\\w$]", "_");
      Path file = directory.resolve(++classCount + "-" + simpleName + ".class");
      try {
        Files.write(file, classFile);
      } catch (IOException e) {
        failed = true;
        err.println("lambdajs: cannot write " + file);
      }
    }
  }

  @Override
  public void exited(String function, String place, String reason) {
    trace("left " + function + " at " + place + ": " + reason);
  }

  @Override
  public void invalidated(String function, String reason) {
    trace("dropped " + function + ": " + reason);
  }

  @Override
  public void declined(String function, String reason) {
    trace("did not compile " + function + ": " + reason);
  }

  @Override
  public void failed(String function, Throwable cause) {
    err.println("lambdajs: " + function + " stays interpreted, as the compiler failed: " + cause);
    err.flush();
  }

  private void trace(String line) {
    if (traces) {
      err.println("[compiler] " + line);
      err.flush();
    }
  }
}
