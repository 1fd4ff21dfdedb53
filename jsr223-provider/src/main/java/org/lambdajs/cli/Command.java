package org.lambdajs.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.LambdaJsScript;
import org.lambdajs.ScriptFunction;
import org.lambdajs.ScriptObject;
import org.lambdajs.TypeDeclarations;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.jsr223.LambdaJsEngine;
import org.lambdajs.jsr223.coverage.CoverageRecorder;
import org.lambdajs.jsr223.module.ModuleRoot;
import org.lambdajs.jsr223.node.NodeLibrary;
import org.lambdajs.jsr223.option.InspectAddress;
import org.lambdajs.jsr223.option.Option;
import org.lambdajs.jsr223.option.Settings;

/** Runs scripts as any other client of {@code javax.script} would. */
final class Command {
  private final Arguments arguments;
  private final SourceFiles files;
  private final PrintWriter out;
  private final PrintWriter err;
  private final CompileTrace trace;
  private final Settings settings;
  private final LambdaJsEngine engine;
  private final EventLoop timers = new EventLoop();

  Command(Arguments arguments, InputStream in, PrintWriter out, PrintWriter err) {
    this.arguments = arguments;
    this.files = new SourceFiles(in, arguments.encoding);
    this.out = out;
    this.err = err;
    this.trace = new CompileTrace(arguments, err);
    if (!arguments.has(Flag.NO_TIMERS)) {
      arguments.options.put(Option.SCHEDULER, timers);
    }
    if (arguments.coverageFile != null) {
      arguments.options.put(Option.COVERAGE, new CoverageRecorder());
    }
    if (System.getProperty(Option.MODULES.key()) == null) {
      arguments.options.putIfAbsent(Option.MODULES, ModuleRoot.parse("."));
    }
    for (Option option : List.of(Option.INSPECT, Option.INSPECT_BRK)) {
      if (arguments.options.get(option) instanceof InspectAddress address) {
        arguments.options.put(option, address.printingTo(this::notify));
      }
    }
    this.settings = new Settings(arguments.options);
    this.engine = new LambdaJsEngine(new LambdaJsEngineFactory(), settings, trace);
    engine.ignoreResults();
    engine.getContext().setWriter(out);
    engine.getContext().setErrorWriter(err);
  }

  private void notify(String line) {
    err.println(line);
    err.flush();
  }

  /** An attached debugger may look around after the scripts have ended, until it leaves. */
  void releaseDebugger() throws IOException {
    if (settings.inspection != null) {
      out.flush();
      settings.inspection.finish();
    }
  }

  /** The {@code .d.ts} file for the variables of {@code --declare}. */
  String declarations() throws Arguments.Mistake {
    try {
      TypeDeclarations types = TypeDeclarations.of(engine);
      for (Map.Entry<String, String> variable : arguments.declaredClasses.entrySet()) {
        Class<?> type = settings.policy.load(variable.getValue());
        if (type == null) {
          throw new Arguments.Mistake(
              "there is no class " + variable.getValue() + "; check --class-path");
        }
        types.variable(variable.getKey(), type);
      }
      return types.toTypeScript();
    } catch (IllegalArgumentException e) {
      throw new Arguments.Mistake(e.getMessage());
    } catch (NoClassDefFoundError | TypeNotPresentException e) {
      throw new Arguments.Mistake(
          "--class-path lacks a class that the others name: " + e.getMessage());
    }
  }

  /** Goes on after a script that has an error, and then returns false. */
  boolean compile() {
    boolean isSound = true;
    for (Arguments.Input script : arguments.scripts) {
      try {
        String text = open(script);
        LambdaJsScript code = (LambdaJsScript) engine.compile(text);
        if (arguments.has(Flag.CHECK_IMPORTS)) {
          for (ScriptException failure : code.checkImports()) {
            err.print(ErrorReport.of(failure));
            isSound = false;
          }
        }
        out.print(arguments.has(Flag.AST) ? Layers.ast(text, nameOf(script)) : "");
        out.print(arguments.has(Flag.BYTECODE) ? Layers.bytecode(text, nameOf(script)) : "");
      } catch (ScriptException e) {
        err.print(ErrorReport.of(e));
        isSound = false;
      } catch (IOException e) {
        err.print(ErrorReport.of(e));
        isSound = false;
      }
    }
    return isSound;
  }

  /** Returns false when a failure was reported on the way. */
  boolean run() throws IOException, ScriptException {
    Object result = runScripts();
    finish();
    if (arguments.has(Flag.SHAPE)) {
      out.print(Layers.shape(result));
    }
    return !engine.hadUnhandledRejection() && !trace.hasFailed();
  }

  /** The status that the scripts asked for with {@code process.exitCode}. */
  int exitCode() throws ScriptException {
    if (!settings.node) {
      return Main.SUCCESS;
    }
    Bridge bridge = ((ScriptValue) requireNonNull(engine.eval("this"))).handle().bridge();
    return bridge.enter(() -> NodeLibrary.exitCode(bridge.realm));
  }

  /** Runs the scripts, and then what the user enters. */
  void converse(boolean isTerminal) throws IOException, ScriptException {
    runScripts();
    out.flush();
    new Repl(engine, timers, files, out, err).run(isTerminal);
  }

  /** Also after a script has failed, since a test that fails has still covered something. */
  void writeCoverage() throws IOException {
    Path file = arguments.coverageFile;
    if (file != null) {
      try {
        Files.writeString(
            file,
            ((CoverageRecorder) requireNonNull(arguments.options.get(Option.COVERAGE))).toLcov());
      } catch (IOException e) {
        throw new IOException("cannot write " + file + "; check that its directory exists", e);
      }
    }
  }

  private @Nullable Object runScripts() throws IOException, ScriptException {
    trace.prepare();
    bindFiles();
    Object result = null;
    for (Arguments.Input script : arguments.scripts) {
      result = engine.eval(open(script));
      if (!script.isFile() && !arguments.has(Flag.SHAPE)) {
        print(result);
      }
    }
    return result;
  }

  private void finish() throws IOException {
    timers.run();
    if (engine.hasWaitingModule()) {
      throw new IOException(EventLoop.ENDLESS_AWAIT);
    }
  }

  /** Gives the script's text, and tells the engine its name. */
  private String open(Arguments.Input script) throws IOException {
    engine.put(ScriptEngine.FILENAME, nameOf(script));
    return script.isFile() ? files.read(script.value()) : script.value();
  }

  private static String nameOf(Arguments.Input script) {
    return script.isFile() ? SourceFiles.displayName(script.value()) : "<eval>";
  }

  private void bindFiles() throws IOException, ScriptException {
    if (arguments.boundFiles.isEmpty()) {
      return;
    }
    ScriptFunction parse = (ScriptFunction) requireNonNull(engine.eval("JSON.parse"));
    // Completion and advice on spelling see the global object, but not into the bindings.
    ScriptObject global = (ScriptObject) requireNonNull(engine.eval("globalThis"));
    for (Map.Entry<String, String> binding : arguments.boundFiles.entrySet()) {
      try {
        global.put(binding.getKey(), parse.call(files.read(binding.getValue())));
      } catch (UncheckedScriptException e) {
        throw new IOException(
            SourceFiles.displayName(binding.getValue()) + ": " + e.getMessage(), e);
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
}
