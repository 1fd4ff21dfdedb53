package org.lambdajs.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.lambdajs.ScriptFunction;
import org.lambdajs.ScriptObject;
import org.lambdajs.jsr223.text.SourceDecoder;
import org.springframework.core.io.Resource;

/** One script, in the last version that was good. */
final class NamedScript {
  private static final Log LOG = LogFactory.getLog(ScriptService.class);

  final String fileName;
  private final String name;
  private final Resource file;
  private final Surroundings surroundings;

  /** What each later version must implement too. */
  private final Set<Class<?>> interfaces = ConcurrentHashMap.newKeySet();

  private volatile CompiledScript code;

  /** What the file last held, good or not; null while it can't be read. */
  private @Nullable String lastText;

  NamedScript(String name, Resource file, Surroundings surroundings)
      throws IOException, ScriptException {
    this.name = name;
    this.fileName = ScriptFiles.fileNameOf(name, file);
    this.file = file;
    this.surroundings = surroundings;
    this.lastText = read();
    this.code = compile(lastText);
  }

  private String read() throws IOException {
    byte[] bytes = file.getContentAsByteArray();
    try {
      return SourceDecoder.decode(bytes, UTF_8, "save the file as UTF-8");
    } catch (IOException e) {
      throw new IOException("Cannot read " + fileName + ": " + e.getMessage(), e);
    }
  }

  private CompiledScript compile(String text) throws ScriptException {
    ScriptEngine engine = surroundings.newEngine(name);
    engine.put(ScriptEngine.FILENAME, fileName);
    return ((Compilable) engine).compile(text);
  }

  /** Compares texts, since a file's time can't tell two quick edits apart. */
  synchronized void reload() {
    String known = lastText;
    try {
      lastText = null;
      String text = read();
      lastText = text;
      if (!text.equals(known)) {
        CompiledScript candidate = compile(text);
        for (Class<?> type : interfaces) {
          instantiate(candidate, type);
        }
        code = candidate;
      }
    } catch (IOException | ScriptException | IllegalArgumentException e) {
      if (!Objects.equals(known, lastText)) {
        LOG.warn("The last good version of " + file + " stays in use: " + e.getMessage());
      }
    }
  }

  @Nullable Object run(Map<String, ? extends @Nullable Object> variables) throws ScriptException {
    return surroundings.run(code, variables);
  }

  synchronized void require(Class<?> type) throws ScriptException {
    instantiate(type);
    interfaces.add(type);
  }

  Object instantiate(Class<?> type) throws ScriptException {
    return instantiate(code, type);
  }

  private Object instantiate(CompiledScript version, Class<?> type) throws ScriptException {
    // Invocable sees only an engine's default scope, so a fresh scope takes a fresh engine.
    ScriptEngine engine = surroundings.newEngine(name);
    engine.setBindings(surroundings.newScope(engine), ScriptContext.ENGINE_SCOPE);
    Object last = version.eval(engine.getContext());
    Invocable invocable = (Invocable) engine;
    Object instance = invocable.getInterface(type);
    if (instance == null && (last instanceof ScriptObject || last instanceof ScriptFunction)) {
      instance = invocable.getInterface(last, type);
    }
    if (instance == null) {
      throw new IllegalArgumentException(
          fileName + " must have a function for each method of " + type.getName());
    }
    return instance;
  }
}
