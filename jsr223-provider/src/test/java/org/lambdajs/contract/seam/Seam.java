package org.lambdajs.contract.seam;

import org.lambdajs.ScriptReference;
import org.lambdajs.contract.EveryTier;

/** Adds to each tier what these tests ask again and again. */
abstract class Seam extends EveryTier {
  /** Often enough for the tiered engine to compile it and link its calls. */
  private static final int HOT = 3_000;

  /** The value of an expression as JSON, which must be the same once the code is hot. */
  String json(String expression) {
    String script =
        "(() => { const f = () => JSON.stringify(%s); const first = f();"
            + " for (let i = 0; i < %d; i++) if (f() !== first) return first + ' became ' + f(); return first })()";
    return (String) eval(script.formatted(expression, HOT));
  }

  String errorOf(String script) {
    return failureOf(script).getMessage();
  }

  <T> T convert(String expression, Class<T> type) {
    return type.cast(((ScriptReference) eval("(" + expression + ")")).as(type));
  }

  <T> T implement(String source, Class<T> type) {
    eval(source);
    return invocable().getInterface(type);
  }
}
