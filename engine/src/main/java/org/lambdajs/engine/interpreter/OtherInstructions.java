package org.lambdajs.engine.interpreter;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.DebugHook;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.operation.ArgumentLists;
import org.lambdajs.engine.runtime.value.Root;

/** The instructions that run too seldom to earn a place in the dispatch loop. */
final class OtherInstructions {
  private OtherInstructions() {}

  /** The result, which is null when it is empty or there is none. */
  static @Nullable Object run(Frame frame, int[] code, int pc, Opcode opcode) {
    if (!opcode.hasResult()) {
      runForEffect(frame, code, pc, opcode);
      return null;
    }
    InterpretedFunction function = frame.function;
    Realm realm = function.realm;
    return switch (opcode) {
      case LOAD_EMPTY -> null;
      case CLOSURE_SCOPE -> Root.orUndefined(frame.callee.scope);
      case NEW_SCOPE, COPY_SCOPE -> {
        Object source = frame.read(code[pc + 2]);
        int size = code[pc + 3];
        realm.agent.chargeAllocation(Footprint.ofScope(size));
        yield opcode == Opcode.NEW_SCOPE
            ? Scope.create(scopeOrNull(source), size)
            : ((Scope) source).copy(size);
      }
      case NEW_CLOSURE ->
          Closure.create(function.nested(code[pc + 2]), scopeOrNull(frame.read(code[pc + 3])));
      case NEW_OBJECT -> realm.newObject(code[pc + 2]);
      case NEW_ARRAY -> newArray(frame, code, pc);
      case GET_PRIVATE ->
          NamedAccess.getPrivate(function, pc, frame.read(code[pc + 2]), frame.read(code[pc + 3]));
      case GET_PROTOTYPE -> Root.orNull(((JsObject) frame.read(code[pc + 2])).prototype);
      case GET_SUPER ->
          NamedAccess.get(
              function,
              pc,
              frame.read(code[pc + 2]),
              frame.read(~code[pc + 3]),
              frame.read(code[pc + 4]));
      case ARGUMENT_COUNT -> ((CallArguments) frame.read(code[pc + 2])).length(frame.callee);
      case ARGUMENT_AT ->
          ((CallArguments) frame.read(code[pc + 2])).get(frame.callee, frame.read(code[pc + 3]));

      case GET_ITERATOR ->
          recordIteration(function, pc, IteratorRecord.of(realm, frame.read(code[pc + 2])));
      case ITERATOR_STEP -> step(function, pc, (IteratorRecord) frame.read(code[pc + 2]));
      case CURRENT_COROUTINE -> frame;
      case RESUMED_VALUE -> frame.resumedValue;
      case RESUMED_MODE -> frame.resumedMode;
      case OPERATION -> operation(frame, code, pc);
      default -> throw new IllegalArgumentException(opcode + " belongs to the dispatch loop");
    };
  }

  private static @Nullable Object operation(Frame frame, int[] code, int pc) {
    Operation operation = Operation.of(code[pc + 2]);
    Object a = operand(frame, code, pc, 0);
    Object c = operand(frame, code, pc, 2);
    Profile profile = frame.function.profile;
    if (profile != null && operation == Operation.SPREAD_LIST) {
      boolean plain =
          a instanceof JsArray array && ArgumentLists.spreadsPlainly(frame.function.realm, array);
      profile.record(pc, 0, plain ? Seen.OBJECT : Seen.OTHER);
    } else if (profile != null && operation == Operation.CALL_SPREAD && c instanceof JsArray list) {
      profile.targets(pc).record(requireNonNull(a));
      profile.record(
          pc,
          0,
          list.isDense() ? Seen.kindOf(list.store) : Seen.OTHER,
          Seen.count(list.isDense() ? list.length : 0));
    }
    return operation.run(
        frame.callee, a, operand(frame, code, pc, 1), c, operand(frame, code, pc, 3));
  }

  private static void runForEffect(Frame frame, int[] code, int pc, Opcode opcode) {
    InterpretedFunction function = frame.function;
    switch (opcode) {
      case CHECK_INITIALIZED -> {
        if (frame.read(code[pc + 1]) == null) {
          throw function.realm.uninitialized(frame.read(~code[pc + 2]));
        }
      }
      case DEBUG_POINT -> {
        DebugHook debugger = function.watcher();
        if (debugger != null) {
          debugger.reached(frame);
        }
      }
      case THROW -> throw ThrownValue.of(function.realm, frame.read(code[pc + 1]));
      case SET_GLOBAL -> {
        Object value = frame.read(code[pc + 2]);
        Dispatch.recordValue(function, pc, value);
        function.global(code[pc + 1]).set(value, code[pc + 3] != 0);
      }
      case DEFINE_PROPERTY ->
          NamedAccess.define(
              function,
              pc,
              frame.read(code[pc + 1]),
              frame.read(~code[pc + 2]),
              frame.read(code[pc + 3]));
      case SET_PRIVATE ->
          NamedAccess.setPrivate(
              function,
              pc,
              frame.read(code[pc + 1]),
              frame.read(code[pc + 2]),
              frame.read(code[pc + 3]));
      case DEFINE_PRIVATE ->
          NamedAccess.definePrivate(
              function,
              pc,
              frame.read(code[pc + 1]),
              frame.read(code[pc + 2]),
              frame.read(code[pc + 3]));
      default -> throw new IllegalArgumentException(opcode + " belongs to the dispatch loop");
    }
  }

  private static @Nullable Scope scopeOrNull(Object value) {
    return value instanceof Scope scope ? scope : null;
  }

  private static @Nullable Object operand(Frame frame, int[] code, int pc, int index) {
    return index < code[pc + 3] ? frame.read(code[pc + 4 + index]) : null;
  }

  private static JsArray newArray(Frame frame, int[] code, int pc) {
    Realm realm = frame.function.realm;
    JsArray array =
        code[pc + 2] == 0
            ? JsArray.empty(realm)
            : JsArray.wrap(realm, CallInstructions.readAll(frame, code, pc + 2));
    Profile profile = frame.function.profile;
    if (profile != null) {
      profile.recordOutcome(pc, Seen.kindOf(array.store));
    }
    return array;
  }

  private static @Nullable Object step(
      InterpretedFunction function, int pc, IteratorRecord iteration) {
    Object value = recordIteration(function, pc, iteration).step(function.realm);
    if (value == null && function.profile != null) {
      function.profile.record(pc, 0, 0, Seen.EMPTY);
    }
    return value;
  }

  private static IteratorRecord recordIteration(
      InterpretedFunction function, int pc, IteratorRecord iteration) {
    Profile profile = function.profile;
    if (profile != null) {
      JsArray array = iteration.array;
      int kind = array == null ? Seen.OTHER : Seen.kindOf(array.store);
      // An array that was always empty says nothing about its elements.
      profile.record(
          pc,
          array == null ? Seen.OTHER : Seen.OBJECT,
          array != null && array.length == 0 ? 0 : kind);
    }
    return iteration;
  }
}
