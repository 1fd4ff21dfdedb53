package org.lambdajs.it.benchmark.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.Checkpoint;

/** Compares two ways to a fresh scope with lodash and Handlebars in it. Only LambdaJS has both. */
final class CheckpointJob {
  private static final String USE =
      "Handlebars.escapeExpression('<' + _.sum(_.map([1, 2, 3], n => n * factor)))";

  private final ScriptEngine engine;
  private final List<CompiledScript> preamble = new ArrayList<>();
  private final CompiledScript use;

  private CheckpointJob(ScriptEngine engine, List<String> libraries)
      throws IOException, ScriptException {
    this.engine = engine;
    for (String file : libraries) {
      preamble.add(((Compilable) engine).compile(Files.readString(Path.of(file))));
    }
    use = ((Compilable) engine).compile(USE);
  }

  static double speedUp(ScriptEngine engine, List<String> libraries, Meter meter) throws Exception {
    CheckpointJob job = new CheckpointJob(engine, libraries);
    Checkpoint checkpoint = Checkpoint.of(job.afterPreamble());
    double rerun = meter.nanosPerCall(call -> job.use(job.afterPreamble(), call));
    double copied = meter.nanosPerCall(call -> job.use(checkpoint.newBindings(), call));
    System.out.println(
        "preamble: " + Math.round(rerun) + " ns, checkpoint: " + Math.round(copied) + " ns");
    return rerun / copied;
  }

  private Bindings afterPreamble() throws ScriptException {
    Bindings scope = engine.createBindings();
    for (CompiledScript library : preamble) {
      library.eval(scope);
    }
    return scope;
  }

  private void use(Bindings scope, long call) throws ScriptException {
    int factor = (int) (call % 1000);
    scope.put("factor", factor);
    Object result = use.eval(scope);
    if (!("&lt;" + 6 * factor).equals(result)) {
      throw new IllegalStateException("the script gave " + result + " for " + factor);
    }
  }
}
