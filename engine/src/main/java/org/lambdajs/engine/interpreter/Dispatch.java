package org.lambdajs.engine.interpreter;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Root;

/** The loop that decodes instructions. It must stay small enough for HotSpot to compile. */
final class Dispatch {
  private Dispatch() {}

  /** Returns the frame's result, or null when it has a pending call or compiled code to run. */
  static @Nullable Object run(Frame frame) {
    InterpretedFunction function = frame.function;
    int[] code = function.bytecode.code();
    Object[] registers = frame.registers;
    int pc = frame.pc;
    while (true) {
      frame.pc = pc;
      Opcode opcode = Opcode.of(code[pc]);
      int first = code[pc + 1];
      switch (opcode) {
        case MOVE -> {
          registers[first] = frame.read(code[pc + 2]);
          pc += 3;
        }
        case ADD,
            SUBTRACT,
            MULTIPLY,
            DIVIDE,
            REMAINDER,
            POWER,
            BIT_AND,
            BIT_OR,
            BIT_XOR,
            SHIFT_LEFT,
            SHIFT_RIGHT,
            SHIFT_RIGHT_UNSIGNED,
            EQUAL,
            STRICT_EQUAL,
            LESS,
            LESS_OR_EQUAL,
            GREATER,
            GREATER_OR_EQUAL,
            INSTANCEOF,
            IN -> {
          registers[first] =
              Operators.binary(
                  function, pc, opcode, frame.read(code[pc + 2]), frame.read(code[pc + 3]));
          pc += 4;
        }
        case NEGATE,
            BIT_NOT,
            INCREMENT,
            DECREMENT,
            TO_NUMBER,
            TO_NUMERIC,
            TO_STRING,
            TO_PROPERTY_KEY,
            NOT,
            TYPEOF,
            COERCE_THIS -> {
          registers[first] = Operators.unary(function, pc, opcode, frame.read(code[pc + 2]));
          pc += 3;
        }
        case LOOP -> {
          FrameCode compiled = function.enterAt(frame, pc, true);
          if (compiled != null) {
            frame.compiled = compiled;
            return null;
          }
          function.step();
          pc += 2;
        }
        case JUMP -> pc = first;
        case JUMP_IF_TRUE,
            JUMP_IF_FALSE,
            JUMP_IF_NULLISH,
            JUMP_IF_NOT_NULLISH,
            JUMP_IF_EMPTY,
            JUMP_IF_NOT_EMPTY ->
            pc = jumps(function, pc, opcode, frame.read(first)) ? code[pc + 2] : pc + 3;
        case RETURN -> {
          return frame.read(first);
        }
        case SUSPEND -> {
          frame.suspendAt(pc + 2);
          return frame.read(first);
        }
        case GET_CAPTURED, GET_CAPTURED_CONSTANT -> {
          Scope scope = ((Scope) registers[code[pc + 2]]).ancestor(code[pc + 3]);
          Object value = scope.get(code[pc + 4]);
          recordValue(function, pc, value);
          frame.write(first, value);
          pc += 5;
        }
        case SET_CAPTURED -> {
          Object value = frame.read(code[pc + 4]);
          recordValue(function, pc, value);
          ((Scope) registers[first]).ancestor(code[pc + 2]).set(code[pc + 3], value);
          pc += 5;
        }
        case GET_GLOBAL -> {
          Object value = function.global(code[pc + 2]).get(code[pc + 3] != 0);
          recordValue(function, pc, value);
          registers[first] = value;
          pc += 4;
        }
        case GET_PROPERTY -> {
          Object base = frame.read(code[pc + 2]);
          registers[first] = NamedAccess.get(function, pc, base, frame.read(~code[pc + 3]), base);
          pc += 4;
        }
        case GET_METHOD -> {
          registers[first] =
              NamedAccess.getMethod(
                  function, pc, frame.read(code[pc + 2]), frame.read(~code[pc + 3]));
          pc += 4;
        }
        case SET_PROPERTY -> {
          NamedAccess.set(
              function,
              pc,
              frame.read(first),
              frame.read(~code[pc + 2]),
              frame.read(code[pc + 3]),
              code[pc + 4] != 0);
          pc += 5;
        }
        case GET_ELEMENT -> {
          registers[first] =
              IndexedAccess.get(function, pc, frame.read(code[pc + 2]), frame.read(code[pc + 3]));
          pc += 4;
        }
        case SET_ELEMENT -> {
          IndexedAccess.set(
              function,
              pc,
              frame.read(first),
              frame.read(code[pc + 2]),
              frame.read(code[pc + 3]),
              code[pc + 4] != 0);
          pc += 5;
        }
        case CALL, CONSTRUCT, APPLY_ARGUMENTS -> {
          Object result =
              opcode == Opcode.APPLY_ARGUMENTS
                  ? CallInstructions.applyArguments(frame, code, pc)
                  : CallInstructions.call(frame, code, pc, opcode == Opcode.CONSTRUCT);
          if (result == null) {
            return null;
          }
          registers[first] = result;
          pc += opcode.length(code, pc);
        }
        default -> {
          Object result = OtherInstructions.run(frame, code, pc, opcode);
          if (opcode.hasResult()) {
            frame.write(first, result);
          }
          pc += opcode.length(code, pc);
        }
      }
    }
  }

  static void recordValue(InterpretedFunction function, int pc, @Nullable Object value) {
    Profile profile = function.profile;
    if (profile != null) {
      profile.recordOutcome(pc, Seen.typeOf(value));
    }
  }

  private static boolean jumps(
      InterpretedFunction function, int pc, Opcode opcode, @Nullable Object value) {
    boolean taken =
        switch (opcode) {
          case JUMP_IF_TRUE -> Conversions.toBoolean(requireNonNull(value));
          case JUMP_IF_FALSE -> !Conversions.toBoolean(requireNonNull(value));
          case JUMP_IF_NULLISH -> value instanceof Root;
          case JUMP_IF_NOT_NULLISH -> !(value instanceof Root);
          case JUMP_IF_EMPTY -> value == null;
          default -> value != null;
        };
    Profile profile = function.profile;
    if (profile != null) {
      profile.record(pc, taken ? Seen.TAKEN : Seen.NOT_TAKEN, Seen.typeOf(value));
    }
    return taken;
  }
}
