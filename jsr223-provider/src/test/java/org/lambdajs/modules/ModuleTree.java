package org.lambdajs.modules;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ModuleLoader;

/** Files in memory. */
final class ModuleTree implements ModuleLoader {
  private final Map<String, String> files = new HashMap<>();

  ModuleTree with(String path, String text) {
    files.put(path, text);
    return this;
  }

  /** Takes single quotes in place of double ones. */
  ModuleTree withPackage(String folder, String json) {
    return with(folder + "package.json", json.replace('\'', '"'));
  }

  /** Modules whose default export is their own path. */
  ModuleTree withNamed(String... paths) {
    for (String path : paths) {
      with(path, "export default '" + path + "'");
    }
    return this;
  }

  @Override
  public byte[] read(String path) {
    return files.containsKey(path) ? files.get(path).getBytes(StandardCharsets.UTF_8) : null;
  }

  ScriptEngine engine(boolean commonJs) {
    return LambdaJsEngineFactory.builder()
        .modules(this)
        .commonJs(commonJs)
        .build()
        .getScriptEngine();
  }

  static Map<?, ?> evaluate(ScriptEngine engine, String fileName, String text)
      throws ScriptException {
    engine.put(ScriptEngine.FILENAME, fileName);
    return (Map<?, ?>) engine.eval(text);
  }

  /** The default export of what a specifier means in a file. */
  static Object imported(ScriptEngine engine, String fileName, String specifier)
      throws ScriptException {
    return evaluate(engine, fileName, "export { default } from '" + specifier + "'").get("default");
  }
}
