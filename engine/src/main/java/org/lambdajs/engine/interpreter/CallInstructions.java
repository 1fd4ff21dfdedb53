package org.lambdajs.engine.interpreter;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.interpreter.feedback.ScriptedCall;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.interpreter.feedback.Targets;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.builtin.BuiltinMethod;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.DirectMethod;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Root;

/**
 * The instructions that call and construct. Each returns the result, or null after giving the frame
 * a pending call of another interpreted function.
 */
final class CallInstructions {
  private static final int COUNT = 5;
  private static final int ARGUMENTS = 6;

  private CallInstructions() {}

  static @Nullable Object call(Frame frame, int[] code, int pc, boolean constructs) {
    Realm realm = frame.function.realm;
    Object callee = frame.read(code[pc + 2]);
    Object self = frame.read(code[pc + 3]);
    Object text = frame.read(~code[pc + 4]);
    if (callee instanceof DirectMethod method) {
      return callDirectly(frame, code, pc, method);
    }
    JsObject target =
        constructs
            ? Calls.constructor(realm, callee, text)
            : Calls.callee(realm, callee, self, text);
    int count = code[pc + COUNT];
    Profile profile = frame.function.profile;
    if (profile != null) {
      record(profile, pc, target, self, argument(frame, code, pc, 0), argument(frame, code, pc, 1));
    }
    InterpretedFunction interpreted = frame.function.interpreted(target, constructs);
    if (interpreted != null) {
      Closure closure = (Closure) target;
      Frame next =
          constructs
              ? construction(interpreted, closure, (JsObject) self)
              : new Frame(interpreted, closure, self);
      passArguments(frame, code, pc, next);
      frame.pendingCall = interpreted.begin(next);
      return null;
    }
    if (!constructs
        && self instanceof Closure function
        && target instanceof BuiltinFunction builtin) {
      String name = builtin.qualifiedName();
      if (name.equals(BuiltinFunction.CALL) || name.equals(BuiltinFunction.APPLY)) {
        return forward(
            frame, function, argument(frame, code, pc, 0), forwarded(frame, code, pc, builtin));
      }
    }
    ScriptedCall scripted = constructs ? null : scripted(frame, code, pc, target, self);
    if (scripted != null) {
      Object second = count > 1 ? argument(frame, code, pc, 1) : scripted.spareArgument();
      return forward(
          frame, scripted.closure(), self, new Object[] {argument(frame, code, pc, 0), second});
    }
    Object result;
    if (count <= 4) {
      Object a = argument(frame, code, pc, 0);
      Object b = argument(frame, code, pc, 1);
      Object c = argument(frame, code, pc, 2);
      Object d = argument(frame, code, pc, 3);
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
    Dispatch.recordValue(frame.function, pc, result);
    if (constructs && profile != null && result instanceof JsArray array) {
      profile.targets(pc).recordArray(array);
    }
    return result;
  }

  /** The scripted form of an array method, if this call may run it. */
  private static @Nullable ScriptedCall scripted(
      Frame frame, int[] code, int pc, JsObject target, Object self) {
    InterpretedFunction function = frame.function;
    if (self instanceof JsArray array
        && target instanceof BuiltinFunction builtin
        && argument(frame, code, pc, 0) instanceof Closure callback
        && !(callback instanceof Closure.ClassConstructor)
        && function.profile != null
        && function.launcher.mode != CompileMode.NEVER
        && builtin.realm == function.realm
        && ScriptedCall.suits(function.realm, array)) {
      ScriptedCall scripted = function.profile.targets(pc).scripted(builtin);
      return scripted != null && scripted.count() == code[pc + COUNT] ? scripted : null;
    }
    return null;
  }

  private static Object callDirectly(Frame frame, int[] code, int pc, DirectMethod method) {
    Object self = frame.read(code[pc + 3]);
    Profile profile = frame.function.profile;
    if (profile != null) {
      record(profile, pc, method, self, argument(frame, code, pc, 0), argument(frame, code, pc, 1));
    }
    Object result =
        method.call(
            frame.function.realm,
            self,
            frame.read(~code[pc + 4]),
            readAll(frame, code, pc + COUNT));
    Dispatch.recordValue(frame.function, pc, result);
    return result;
  }

  private static Object argument(Frame frame, int[] code, int pc, int index) {
    return index < code[pc + COUNT] ? frame.read(code[pc + ARGUMENTS + index]) : UNDEFINED;
  }

  private static Frame construction(
      InterpretedFunction function, Closure constructor, JsObject newTarget) {
    boolean derived = constructor.info().kind() == FunctionKind.DERIVED_CONSTRUCTOR;
    JsObject created = derived ? null : constructor.allocate(newTarget);
    Frame frame =
        new Frame(
            function,
            constructor,
            created == null ? newTarget : constructor.receiver(created, newTarget));
    frame.constructed = Root.orUndefined(created);
    return frame;
  }

  private static void passArguments(Frame caller, int[] code, int pc, Frame callee) {
    Bytecode bytecode = callee.function.bytecode;
    if (bytecode.takesArguments()) {
      callee.receive(readAll(caller, code, pc + COUNT));
      return;
    }
    for (int i = 0; i < bytecode.parameterCount(); i++) {
      callee.registers[Bytecode.FIRST_PARAMETER_REGISTER + i] = argument(caller, code, pc, i);
    }
  }

  /** The arguments that {@code call} or {@code apply} passes on. */
  private static Object[] forwarded(Frame frame, int[] code, int pc, BuiltinFunction builtin) {
    if (!builtin.qualifiedName().equals(BuiltinFunction.APPLY)) {
      return CallArguments.from(readAll(frame, code, pc + COUNT), 1);
    }
    Object list = argument(frame, code, pc, 1);
    return Root.isNullish(list)
        ? CallArguments.NONE
        : Properties.listFromArrayLike(builtin.realm, list);
  }

  private static @Nullable Object forward(
      Frame frame, Closure target, Object self, Object[] arguments) {
    InterpretedFunction interpreted = frame.function.interpreted(target, false);
    if (interpreted == null) {
      Object result = target.invoke(self, arguments);
      Dispatch.recordValue(frame.function, frame.pc, result);
      return result;
    }
    Frame next = new Frame(interpreted, target, self);
    next.receive(arguments);
    frame.pendingCall = interpreted.begin(next);
    return null;
  }

  /** For a built-in, the first set describes {@code this} and the second two arguments. */
  private static void record(
      Profile profile, int pc, Object target, Object self, Object a, Object b) {
    Targets targets = profile.targets(pc);
    targets.record(target);
    if (target instanceof BuiltinFunction || target instanceof BuiltinMethod) {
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

  static @Nullable Object applyArguments(Frame frame, int[] code, int pc) {
    Object apply = frame.read(code[pc + 2]);
    Object target = frame.read(code[pc + 3]);
    Object self = frame.read(code[pc + 4]);
    Profile profile = frame.function.profile;
    if (profile != null) {
      profile.targets(pc).record(apply);
      profile.targets(pc).forwarded().record(target);
    }
    CallArguments arguments = (CallArguments) frame.read(code[pc + 5]);
    return arguments.object == null
            && target instanceof Closure closure
            && BuiltinFunction.is(apply, BuiltinFunction.APPLY)
        ? forward(frame, closure, self, arguments.values)
        : arguments.forward(frame.callee, apply, target, self);
  }
}
