package org.lambdajs.node;

import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;

/** Engines with the option. */
final class Engines {
  private Engines() {}

  static LambdaJsEngineFactory.Builder builder() {
    return LambdaJsEngineFactory.builder().node(true);
  }

  static ScriptEngine engine() {
    return builder().build().getScriptEngine();
  }

  /** What the body of an async function has returned by the time that {@code eval} does. */
  static Object resultOf(ScriptEngine engine, String body) throws ScriptException {
    engine.eval("var result = 'unfinished'; (async () => {" + body + "})().then(v => result = v)");
    return engine.get("result");
  }
}
