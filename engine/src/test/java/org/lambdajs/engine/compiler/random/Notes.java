package org.lambdajs.engine.compiler.random;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Limits;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.testing.TestRealm;

/** The global function {@code note}, which describes values without running script. */
final class Notes extends NativeFunction {
  private static final int MAX_KEYS = 12;

  final List<String> lines = new ArrayList<>();

  private Notes(Realm realm) {
    super(realm, "note", 1);
  }

  static List<String> of(String program, CompileMode mode, Limits limits) {
    TestRealm test = new TestRealm(mode);
    test.realm.agent.budget.start(limits);
    Notes notes = new Notes(test.realm);
    test.realm.globalObject().setOrThrow(test.realm, "note", notes);
    try {
      test.run(program);
    } catch (ThrownValue thrown) {
      notes.lines.add("uncaught " + notes.describe(thrown.value(), 1));
    }
    notes.lines.addAll(test.output);
    return notes.lines;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    StringJoiner line = new StringJoiner(" ");
    for (Object argument : arguments) {
      line.add(describe(argument, 2));
    }
    lines.add(line.toString());
    if (realm.agent.budget.steps.unused() == null) {
      lines.add("steps left: " + realm.agent.budget.steps.left);
    }
    return UNDEFINED;
  }

  private String describe(Object value, int depth) {
    if (Numbers.isNumber(value)) {
      return Numbers.box(Numbers.unbox(value)).toString();
    }
    if (!(value instanceof JsObject object)) {
      return Conversions.typeOf(value) + ":" + value;
    }
    if (depth == 0 || object.isCallable() || object instanceof Calls.Forwarding) {
      return Conversions.typeOf(value).toString();
    }
    StringJoiner text = new StringJoiner(",", "{", "}");
    List<Object> keys = object.ownKeys(realm);
    for (Object key : keys.subList(0, Math.min(MAX_KEYS, keys.size()))) {
      text.add(key + "=" + describe(object.getOwnProperty(realm, key).value(), depth - 1));
    }
    return keys.size() + text.toString();
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("a function of the test harness");
  }
}
