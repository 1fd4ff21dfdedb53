package org.lambdajs.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;
import org.lambdajs.Checkpoint;
import org.lambdajs.EvaluationException;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.jsr223.text.SourceDecoder;
import org.springframework.core.io.ResourceLoader;

/** What each call of a named script starts with: the listed beans, and a copy of the libraries. */
final class Surroundings {
  private final Engines engines;
  private final Bindings beans;
  private final @Nullable Checkpoint libraries;

  Surroundings(Engines engines, Bindings beans, ResourceLoader loader, List<String> libraries) {
    this.engines = engines;
    this.beans = beans;
    this.libraries = libraries.isEmpty() ? null : load(newEngine("libraries"), loader, libraries);
  }

  private static Checkpoint load(
      ScriptEngine engine, ResourceLoader loader, List<String> locations) {
    Bindings scope = engine.createBindings();
    try {
      for (String location : locations) {
        scope.put(ScriptEngine.FILENAME, location);
        engine.eval(read(loader, location), scope);
      }
      scope.remove(ScriptEngine.FILENAME);
      return Checkpoint.of(scope);
    } catch (ScriptException e) {
      throw new UncheckedScriptException((EvaluationException) e);
    }
  }

  private static String read(ResourceLoader loader, String location) {
    try {
      byte[] bytes = loader.getResource(location).getContentAsByteArray();
      return SourceDecoder.decode(bytes, UTF_8, "save the file as UTF-8");
    } catch (IOException e) {
      throw new UncheckedIOException(
          "lambdajs.scripts.libraries lists " + location + ", which can't be read", e);
    }
  }

  ScriptEngine newEngine(String logName) {
    ScriptEngine engine = engines.create(logName);
    engine.setBindings(beans, ScriptContext.GLOBAL_SCOPE);
    return engine;
  }

  Bindings newScope(ScriptEngine engine) {
    return libraries == null ? engine.createBindings() : libraries.newBindings();
  }

  /** Runs a script in a scope of its own. */
  @Nullable Object run(CompiledScript script, Map<String, ? extends @Nullable Object> variables)
      throws ScriptException {
    Bindings scope = newScope(script.getEngine());
    scope.putAll(variables);
    if (libraries == null) {
      return script.eval(scope);
    }
    // The scope belongs to the libraries' engine, but the output to the script's logger.
    ScriptContext own = script.getEngine().getContext();
    ScriptContext context = new SimpleScriptContext();
    context.setWriter(own.getWriter());
    context.setErrorWriter(own.getErrorWriter());
    context.setBindings(beans, ScriptContext.GLOBAL_SCOPE);
    context.setBindings(scope, ScriptContext.ENGINE_SCOPE);
    return script.eval(context);
  }
}
