package org.lambdajs.examples.rule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ScriptSource;
import org.lambdajs.TypeDeclarations;
import org.lambdajs.Values;

/** Runs {@code rules/discount.ts}. One instance serves all threads. */
public final class DiscountRule {
  private static final String FILE = "rules/discount.ts";

  private final ScriptEngine engine;
  private final CompiledScript script;

  /** A test passes a builder that counts coverage. */
  public DiscountRule(LambdaJsEngineFactory.Builder options) throws IOException, ScriptException {
    engine = options.values(Values.PLAIN).allowEval(false).build().getScriptEngine();
    try (InputStream in = requireNonNull(DiscountRule.class.getResourceAsStream("/" + FILE))) {
      script = ScriptSource.of(new String(in.readAllBytes(), UTF_8), FILE).compile(engine);
    }
  }

  /** The discount, in cents. */
  public int apply(Order order) throws ScriptException {
    Bindings scope = engine.createBindings();
    scope.put("order", order);
    return ((Number) script.eval(scope)).intValue();
  }

  /** What {@code rules/host.d.ts} must hold, for {@code tsc} and for editors. */
  public String types() {
    return TypeDeclarations.of(engine).variable("order", Order.class).toTypeScript();
  }
}
