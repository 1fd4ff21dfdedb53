package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.LambdaJsScript;
import org.lambdajs.interop.global.JavaGlobal;
import org.lambdajs.jsr223.nashorn.Nashorn;

/** A script that is parsed already. It belongs to no realm. */
final class CompiledText extends LambdaJsScript {
  private static final long serialVersionUID = 1;

  private final LambdaJsEngine engine;
  private final ParsedText code;
  private final @Nullable String fileName;
  private final @Nullable SourceOptions options;

  CompiledText(
      LambdaJsEngine engine,
      ParsedText code,
      @Nullable String fileName,
      @Nullable SourceOptions options) {
    this.options = options;
    this.engine = engine;
    this.code = code;
    this.fileName = fileName;
  }

  @Override
  public ScriptEngine getEngine() {
    return engine;
  }

  @Override
  public @Nullable Object eval(ScriptContext context) throws ScriptException {
    Bindings bindings = engine.engineScopeOf(context);
    return eval(runnerFor(bindings), context, bindings);
  }

  @Override
  public @Nullable Object eval(@Nullable Bindings bindings) throws ScriptException {
    if (bindings == null) {
      return eval();
    }
    LambdaJsEngine runner = runnerFor(bindings);
    return eval(runner, runner.getContext(), bindings);
  }

  private LambdaJsEngine runnerFor(Bindings bindings) {
    if (bindings instanceof RealmBindings own) {
      return own.engine;
    }
    // A wrapper of another engine's bindings must not escape that engine's policy.
    Session kept = RealmEntry.sessionIn(bindings);
    return kept != null && kept.creator() != null ? requireNonNull(kept.creator()) : engine;
  }

  private @Nullable Object eval(LambdaJsEngine runner, ScriptContext context, Bindings bindings)
      throws ScriptException {
    String name = fileName != null ? fileName : Scopes.fileName(context, bindings);
    return runner.evaluate(code, name, context, bindings);
  }

  @Override
  public LambdaJsScript attachTo(ScriptEngine receiver) throws ScriptException {
    return detach().attachTo(receiver);
  }

  private DetachedScript detach() {
    String text = code.function().source().text();
    SourceOptions given = options == null ? new SourceOptions(null, false, false) : options;
    return given.isPlain() && !ParsedText.isTypeScript(fileName, given)
        ? new DetachedScript(text, fileName)
        : DetachedSource.of(text, fileName, given);
  }

  private Object writeReplace() {
    return detach();
  }

  @Override
  public List<EvaluationException> checkImports() throws ScriptException {
    return MissingImports.find(engine, code, fileName == null ? LambdaJsEngine.UNNAMED : fileName);
  }

  @Override
  public Set<String> getFreeVariables() {
    Set<String> names = new TreeSet<>();
    for (String name : code.function().freeVariables()) {
      if (!(engine.settings.nashorn && Nashorn.isGlobal(name))
          && engine.language.globalMembers().indexOf(name) < 0
          && !name.equals(JavaGlobal.NAME)) {
        names.add(name);
      }
    }
    return Collections.unmodifiableSet(names);
  }
}
