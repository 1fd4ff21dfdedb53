package org.lambdajs.engine.interpreter;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;

/** Runs a frame to its end: handlers, the call stack, and changes between the tiers. */
public final class Interpreter {
  private Interpreter() {}

  /** Runs the frame from its {@code pc}, starting in {@code entry} if there is one. */
  public static Object run(Frame frame, @Nullable FrameCode entry) {
    Agent agent = frame.function.realm.agent;
    int depth = agent.depth;
    Activation caller = agent.activation;
    agent.enterInterpreter();
    frame.depth = depth;
    FrameCode compiled = entry;
    try {
      while (true) {
        if (compiled != null) {
          agent.depth = depth;
          agent.activation = caller;
          Object result = runCompiled(frame, compiled);
          if (result != null) {
            return result;
          }
          compiled = null;
        }
        agent.depth = depth + 1;
        frame.caller = caller;
        agent.activation = frame;
        try {
          if (frame.inlinedCall != null || frame.thrown != null) {
            finishInstruction(frame);
          }
          Object result = Dispatch.run(frame);
          if (!(result instanceof FrameCode code)) {
            return result;
          }
          compiled = code;
        } catch (ThrownValue | StackOverflowError thrown) {
          agent.depth = depth + 1;
          agent.activation = frame;
          enterHandler(frame, thrown);
        }
      }
    } finally {
      agent.depth = depth;
      agent.activation = caller;
      frame.caller = null;
    }
  }

  private static @Nullable Object runCompiled(Frame frame, FrameCode code) {
    int entryPc = frame.pc;
    Object result = code.run(frame);
    int[] instructions = frame.function.bytecode.code();
    if (result == null
        && frame.pc == entryPc
        && frame.thrown == null
        && Opcode.of(instructions[entryPc]) == Opcode.LOOP) {
      // Entering again at once would make no progress.
      frame.pc += Opcode.LOOP.length(instructions, entryPc);
      frame.function.realm.agent.step();
    }
    return result;
  }

  private static void enterHandler(Frame frame, Throwable thrown) {
    Bytecode bytecode = frame.function.bytecode;
    int handler = bytecode.handlerAt(frame.pc);
    if (handler < 0) {
      throw rethrow(thrown instanceof ThrownValue ? thrown : overflow(frame));
    }
    Object value = (thrown instanceof ThrownValue script ? script : overflow(frame)).value();
    frame.registers[bytecode.handlers()[handler + Bytecode.HANDLER_REGISTER]] = value;
    frame.pc = bytecode.handlers()[handler + Bytecode.HANDLER_TARGET];
  }

  /** Overflows again, for an outer frame to handle, until there is room to make the error. */
  private static ThrownValue overflow(Frame frame) {
    Headroom.require();
    return frame.function.realm.stackOverflow();
  }

  /** Completes the instruction that compiled code was in the middle of when it left. */
  private static void finishInstruction(Frame frame) {
    Throwable thrown = frame.thrown;
    Frame inner = frame.inlinedCall;
    frame.thrown = null;
    frame.inlinedCall = null;
    if (inner == null) {
      throw rethrow(requireNonNull(thrown));
    }
    Object result = run(inner, null);
    if (inner.constructed != null && !(result instanceof JsObject)) {
      result =
          inner.constructed == UNDEFINED ? inner.callee.derivedResult(result) : inner.constructed;
    }
    int[] code = frame.function.bytecode.code();
    Opcode opcode = Opcode.of(code[frame.pc]);
    if (opcode.hasResult()) {
      frame.registers[code[frame.pc + 1]] = result;
    }
    frame.pc += opcode.length(code, frame.pc);
  }

  private static RuntimeException rethrow(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) thrown;
  }
}
