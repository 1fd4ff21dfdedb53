package org.lambdajs.it.fuzz;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Arrays;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Limits;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.testing.TestRealm;

/** A script function that is given each input, and throws when it finds a fault. */
final class Check {
  private static final Limits LIMITS = new Limits(Limits.UNLIMITED, 5_000, 64 << 20);

  private final TestRealm test = new TestRealm(CompileMode.TIERED);
  private final JsObject function;

  Check(String script) {
    function = (JsObject) test.run(Resources.read(script));
  }

  /** Returns whether it finished, and didn't meet a limit. */
  boolean run(Object... arguments) {
    Agent agent = test.realm.agent;
    agent.budget.start(LIMITS);
    try {
      function.invoke(UNDEFINED, arguments);
      return true;
    } catch (Termination stop) {
      agent.stack.depth = 0;
      agent.stack.activation = null;
      return false;
    } catch (ThrownValue fault) {
      throw new AssertionError(fault.getMessage() + fault.trace(), fault);
    }
  }

  /** The input up to its first tab, from there to the second, and so on; the last has the rest. */
  static Object[] fields(byte[] input, int count) {
    String[] parts = new String(input, java.nio.charset.StandardCharsets.UTF_8).split("\t", count);
    Object[] fields = new Object[count];
    Arrays.fill(fields, "");
    System.arraycopy(parts, 0, fields, 0, parts.length);
    return fields;
  }
}
