package org.lambdajs.it.limits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;

/** The one class of an application, which a test loads anew. It uses an engine and drops it. */
public final class WebApplication implements IntUnaryOperator {
  @Override
  public int applyAsInt(int number) {
    return number + 1;
  }

  public static Object serve(String features) throws ScriptException, NoSuchMethodException {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("lambdajs");
    engine.put("plugin", new WebApplication());
    Map<?, ?> result = (Map<?, ?>) engine.eval(features);
    engine.eval("var applyAsInt = twice");
    ((Invocable) engine).getInterface(IntUnaryOperator.class).applyAsInt(1);
    ((Invocable) engine).invokeFunction("twice", 1);
    CompiledScript rule = ((Compilable) engine).compile("plugin.applyAsInt(order.size)");
    for (int i = 0; i < 5_000; i++) {
      rule.eval(
          new SimpleBindings(
              new HashMap<>(Map.of("plugin", new WebApplication(), "order", Map.of("size", i)))));
    }
    engine.put("lambdajs.maxSteps", "100");
    for (String failing : List.of("for (;;);", "null.a", "(", "Java.type('java.io.File')")) {
      try {
        engine.eval(failing);
      } catch (ScriptException expected) {
        result.toString();
      }
    }
    return result.get("count");
  }
}
