package org.lambdajs.it.manual;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.LambdaJsEngineFactory;

/** The variables that snippets use without declaring them. Each runs in a subclass of this. */
public abstract class Setting {
  protected final LambdaJsEngineFactory.Builder builder = LambdaJsEngineFactory.builder();
  protected final LambdaJsEngineFactory factory = builder.build();
  protected final ScriptEngine engine = factory.getScriptEngine();
  protected final Compilable compilable = (Compilable) engine;
  protected final Bindings bindings = engine.createBindings();
  protected final ClassLoader classLoader = Setting.class.getClassLoader();
  protected final Map<String, Object> order = Map.of("total", 120);
  protected final Instant placedAt = Instant.parse("2030-01-31T12:00:00Z");
  protected final ZoneId zone = ZoneId.of("Europe/Oslo");
  protected final String lodash = "var _ = {}";
  protected final String handlebars = "var Handlebars = {}";
  protected final String source = "6 * 7";
  protected final String endless = "while (true);";
  protected final CompiledScript rule = compilable.compile("order.total > 100");
  protected final Path scripts = Path.of("src/test/resources/manual");
  protected final Log log = new Log(new ArrayList<>());

  /** Keeps the arguments of the warnings. */
  public record Log(List<Object> arguments) {
    public void warn(String format, Object... values) {
      arguments.addAll(List.of(values));
    }
  }

  protected Setting() throws ScriptException {}

  /** Runs the snippet, and returns the variable whose value it states, if it states one. */
  protected abstract @Nullable Object run() throws Exception;
}
