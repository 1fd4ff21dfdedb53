package org.lambdajs.engine.interpreter;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.interpreter.feedback.Targets;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;

/** The instructions that call and construct. */
final class CallInstructions {
  private static final int COUNT = 5;
  private static final int ARGUMENTS = 6;

  private CallInstructions() {}

  static Object call(Frame frame, int[] code, int pc, boolean constructs) {
    Realm realm = frame.function.realm;
    Object callee = frame.read(code[pc + 2]);
    Object self = frame.read(code[pc + 3]);
    Object text = frame.read(~code[pc + 4]);
    JsObject target =
        constructs
            ? Calls.constructor(realm, callee, text)
            : Calls.callee(realm, callee, self, text);
    int count = code[pc + COUNT];
    Object a = count > 0 ? frame.read(code[pc + ARGUMENTS]) : UNDEFINED;
    Object b = count > 1 ? frame.read(code[pc + ARGUMENTS + 1]) : UNDEFINED;
    Profile profile = frame.function.profile;
    if (profile != null) {
      record(profile, pc, target, self, a, b);
    }
    Object result;
    if (count <= 4) {
      Object c = count > 2 ? frame.read(code[pc + ARGUMENTS + 2]) : UNDEFINED;
      Object d = count > 3 ? frame.read(code[pc + ARGUMENTS + 3]) : UNDEFINED;
      result =
          constructs
              ? target.instantiate((JsObject) self, count, a, b, c, d)
              : target.invoke(self, count, a, b, c, d);
    } else {
      Object[] arguments = readAll(frame, code, pc + COUNT);
      result =
          constructs
              ? target.instantiate((JsObject) self, arguments)
              : target.invoke(self, arguments);
    }
    if (profile != null) {
      profile.recordOutcome(pc, Seen.typeOf(result));
    }
    return result;
  }

  /**
   * For a built-in, the first set describes {@code this} and the second its first two arguments.
   */
  private static void record(
      Profile profile, int pc, JsObject target, Object self, Object a, Object b) {
    Targets targets = profile.targets(pc);
    targets.record(target);
    if (target instanceof BuiltinFunction) {
      int receiver =
          self instanceof JsArray array && array.isSimple()
              ? Seen.kindOf(array.store)
              : Seen.typeOf(self);
      profile.record(pc, 0, receiver, Seen.typeOf(a) | Seen.typeOf(b) << Seen.TYPE_BITS);
      if (self instanceof JsFunction) {
        targets.forwarded().record(self);
      }
    }
  }

  /** The sources of an {@code n} operand. */
  static Object[] readAll(Frame frame, int[] code, int countAt) {
    Object[] values = new Object[code[countAt]];
    for (int i = 0; i < values.length; i++) {
      values[i] = frame.read(code[countAt + 1 + i]);
    }
    return values;
  }

  static Object applyArguments(Frame frame, int[] code, int pc) {
    Object apply = frame.read(code[pc + 2]);
    Object target = frame.read(code[pc + 3]);
    Profile profile = frame.function.profile;
    if (profile != null) {
      profile.targets(pc).record(apply);
      profile.targets(pc).forwarded().record(target);
    }
    CallArguments arguments = (CallArguments) frame.read(code[pc + 5]);
    return arguments.forward(frame.callee, apply, target, frame.read(code[pc + 4]));
  }
}
