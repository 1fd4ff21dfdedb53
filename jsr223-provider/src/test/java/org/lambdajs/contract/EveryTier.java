package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.lambdajs.Compilation;
import org.lambdajs.EvaluationException;
import org.lambdajs.LambdaJsEngineFactory;

/** Runs each test of a subclass once for each way of compiling, on an engine of its own. */
@ParameterizedClass
@EnumSource(Compilation.class)
public abstract class EveryTier {
  @Parameter protected Compilation tier;

  protected ScriptEngine engine;

  /** The engine only logs a failure of its compiler, which must fail a test. */
  private final Logger log = Logger.getLogger("org.lambdajs.engine.compiler.Compiler");

  private final List<Throwable> compilerFailures = new CopyOnWriteArrayList<>();

  @BeforeEach
  void watchTheCompiler() {
    log.setFilter(entry -> compilerFailures.add(entry.getThrown()));
  }

  @AfterEach
  void theCompilerDidNotFail() {
    log.setFilter(null);
    assertThat(compilerFailures).isEmpty();
  }

  @BeforeEach
  void makeEngine() {
    engine = newEngine(builder());
  }

  protected LambdaJsEngineFactory.Builder builder() {
    return LambdaJsEngineFactory.builder().compile(tier);
  }

  protected static ScriptEngine newEngine(LambdaJsEngineFactory.Builder builder) {
    return builder.build().getScriptEngine();
  }

  protected Object eval(String script) {
    try {
      return engine.eval(script);
    } catch (ScriptException e) {
      throw new AssertionError(script + "\n" + e.getMessage(), e);
    }
  }

  protected CompiledScript compile(String script) throws ScriptException {
    return ((Compilable) engine).compile(script);
  }

  protected Invocable invocable() {
    return (Invocable) engine;
  }

  protected EvaluationException failureOf(String script) {
    EvaluationException failure =
        catchThrowableOfType(EvaluationException.class, () -> engine.eval(script));
    assertThat(failure).as("the failure of %s", script).isNotNull();
    return failure;
  }
}
