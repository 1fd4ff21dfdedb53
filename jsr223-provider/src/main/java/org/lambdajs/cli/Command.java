package org.lambdajs.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Future;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ScriptFunction;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.jsr223.LambdaJsEngine;
import org.lambdajs.jsr223.Option;
import org.lambdajs.jsr223.Settings;
import org.lambdajs.jsr223.SourceDecoder;
import org.lambdajs.jsr223.module.ModuleRoot;

/** Runs scripts as any other client of {@code javax.script} would. */
final class Command {
  private static final String STANDARD_INPUT = "-";
  private static final String ENCODING_ADVICE =
      "save the file as UTF-8, or name its encoding, as in --encoding windows-1252";

  private final Arguments arguments;
  private final InputStream in;
  private final PrintWriter out;
  private final CompileTrace trace;
  private final LambdaJsEngine engine;
  private final EventLoop timers = new EventLoop();

  Command(Arguments arguments, InputStream in, PrintWriter out, PrintWriter err) {
    this.arguments = arguments;
    this.in = in;
    this.out = out;
    this.trace = new CompileTrace(arguments, err);
    arguments.options.put(Option.SCHEDULER, timers);
    if (System.getProperty(Option.MODULES.key()) == null) {
      arguments.options.putIfAbsent(Option.MODULES, ModuleRoot.parse("."));
    }
    this.engine =
        new LambdaJsEngine(new LambdaJsEngineFactory(), new Settings(arguments.options), trace);
    engine.getContext().setWriter(out);
    engine.getContext().setErrorWriter(err);
  }

  /** Returns false when a failure was reported on the way. */
  boolean run() throws IOException, ScriptException {
    trace.prepare();
    bindFiles();
    Object result = null;
    for (Arguments.Input script : arguments.scripts) {
      String name = script.isFile() ? displayName(script.value()) : "<eval>";
      String text = script.isFile() ? read(script.value()) : script.value();
      engine.put(ScriptEngine.FILENAME, name);
      if (arguments.showsAst || arguments.showsBytecode) {
        // This reports a syntax error in the usual way.
        engine.compile(text);
        out.print(arguments.showsAst ? Layers.ast(text, name) : "");
        out.print(arguments.showsBytecode ? Layers.bytecode(text, name) : "");
      } else {
        result = engine.eval(text);
        if (!script.isFile() && !arguments.showsShape) {
          print(result);
        }
      }
    }
    timers.run();
    if (engine.hasWaitingModule()) {
      throw new IOException("a top-level await never finished, and no timer is left to settle it");
    }
    if (arguments.showsShape) {
      out.print(Layers.shape(result));
    }
    return !engine.hadUnhandledRejection() && !trace.hasFailed();
  }

  private void bindFiles() throws IOException, ScriptException {
    if (arguments.boundFiles.isEmpty()) {
      return;
    }
    ScriptFunction parse = (ScriptFunction) requireNonNull(engine.eval("JSON.parse"));
    for (Map.Entry<String, String> binding : arguments.boundFiles.entrySet()) {
      try {
        engine.put(binding.getKey(), parse.call(read(binding.getValue())));
      } catch (UncheckedScriptException e) {
        throw new IOException(displayName(binding.getValue()) + ": " + e.getMessage(), e);
      }
    }
  }

  /** A promise is what an asynchronous script happens to end in, and not its answer. */
  private void print(@Nullable Object result) {
    if (result instanceof String) {
      out.println(result);
    } else if (result != null && !(result instanceof Future)) {
      out.println(Layers.inspect(result));
    }
  }

  private static String displayName(String file) {
    return file.equals(STANDARD_INPUT) ? "<stdin>" : file;
  }

  private String read(String file) throws IOException {
    String reason;
    try {
      byte[] bytes =
          file.equals(STANDARD_INPUT) ? in.readAllBytes() : Files.readAllBytes(Path.of(file));
      return SourceDecoder.decode(bytes, arguments.encoding, ENCODING_ADVICE);
    } catch (NoSuchFileException e) {
      reason = "there is no such file";
    } catch (AccessDeniedException e) {
      reason = "permission is denied";
    } catch (IOException | InvalidPathException e) {
      reason = e.getMessage();
    }
    throw new IOException("cannot read " + displayName(file) + ": " + reason);
  }
}
