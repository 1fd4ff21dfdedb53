package org.lambdajs.it.benchmark.worker;

import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.Values;

/** The time of a rule on plain values over its time on live ones. Only LambdaJS has both. */
final class PlainJobs {
  /** The rule as it is written for either, with properties and no methods. */
  private static final String SCRIPT =
      Rule.SCRIPT
          .replace("size()", "length")
          .replace(".get(i)", "[i]")
          .replace("getPrice()", "price")
          .replace("getQuantity()", "quantity");

  private PlainJobs() {}

  static double ratio(boolean isFresh, Meter meter) throws Exception {
    Meter.Task live = task(Values.LIVE, isFresh);
    Meter.Task plain = task(Values.PLAIN, isFresh);
    meter.warmUp(live);
    meter.warmUp(plain);
    double liveNanos = meter.measure(live);
    double plainNanos = meter.measure(plain);
    System.out.println(
        "live: " + Math.round(liveNanos) + " ns, plain: " + Math.round(plainNanos) + " ns");
    return plainNanos / liveNanos;
  }

  private static Meter.Task task(Values mode, boolean isFresh) throws ScriptException {
    ScriptEngine engine = LambdaJsEngineFactory.builder().values(mode).build().getScriptEngine();
    CompiledScript rule = ((Compilable) engine).compile(SCRIPT);
    if (isFresh) {
      return call -> Rule.check(rule.eval(Rule.bind(new SimpleBindings(), call)), Rule.fee(call));
    }
    Bindings bindings = Rule.bind(engine.createBindings(), 0);
    return call -> {
      bindings.put("fee", Rule.fee(call));
      Rule.check(rule.eval(bindings), Rule.fee(call));
    };
  }
}
