package org.lambdajs.it.limits;

import java.time.Duration;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ScriptStoppedException;

/** Prints whether the first script of a process, which needs little time itself, is stopped. */
public final class FirstUses {
  static final Duration TIMEOUT = Duration.ofMillis(50);
  static final String PASSED = "not stopped";

  private FirstUses() {}

  public static void main(String[] args) throws ScriptException {
    String script = Samples.table("first-uses.txt").get(Integer.parseInt(args[0])).script();
    LambdaJsEngineFactory.Builder builder = LambdaJsEngineFactory.builder().timeout(TIMEOUT);
    try {
      // Work that takes no time, and makes the engine look at the clock.
      Samples.silentEngine(builder.set("node", script.contains("require(") ? "true" : "false"))
          .eval(script + "; 'x'.repeat(1e6).length");
      System.out.println(PASSED);
    } catch (ScriptStoppedException stop) {
      System.out.println("stopped");
    }
  }
}
