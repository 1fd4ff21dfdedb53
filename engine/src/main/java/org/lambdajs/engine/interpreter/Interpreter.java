package org.lambdajs.engine.interpreter;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.DebugHook;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;

/**
 * Runs a frame to its end: handlers, the call stack, and changes between the tiers. When one
 * interpreted function calls another, both run in this one loop and take no more Java stack.
 */
public final class Interpreter {
  private Interpreter() {}

  /** Runs the frame from its {@code pc}. */
  public static Object run(Frame base) {
    Agent agent = base.function.realm.agent;
    int depth = agent.stack.depth;
    Activation outer = agent.stack.activation;
    agent.stack.enterInterpreter();
    Frame frame = push(base, outer, depth);
    try {
      while (true) {
        try {
          Object result;
          if (frame.compiled != null) {
            result = runCompiled(agent, frame, frame.compiled);
          } else {
            activate(agent, frame);
            result = frame.pendingCall == null && frame.thrown == null ? Dispatch.run(frame) : null;
          }
          if (result == null) {
            frame = continuation(frame);
          } else if (frame == base) {
            return result;
          } else {
            Frame callee = frame;
            frame = pop(callee);
            finishCall(agent, frame, callee, result);
          }
        } catch (ThrownValue | StackOverflowError thrown) {
          frame = unwind(agent, frame, base, thrown);
        }
      }
    } finally {
      agent.stack.depth = depth;
      agent.stack.activation = outer;
      base.caller = null;
    }
  }

  private static void activate(Agent agent, Frame frame) {
    agent.stack.depth = frame.depth + 1;
    agent.stack.activation = frame;
  }

  static void activateAsCallee(Agent agent, Frame frame) {
    activate(agent, push(frame, agent.stack.activation, agent.stack.depth));
  }

  private static Frame push(Frame callee, @Nullable Activation below, int depth) {
    if (depth >= Tuning.MAX_CALL_DEPTH) {
      throw new StackOverflowError();
    }
    callee.caller = below;
    callee.depth = depth;
    return callee;
  }

  /** A coroutine outlives its call, and must not keep its caller. */
  private static Frame pop(Frame frame) {
    Frame caller = (Frame) requireNonNull(frame.caller);
    frame.caller = null;
    return caller;
  }

  /** The frame to go on with, after one has stopped without a result. */
  private static Frame continuation(Frame frame) {
    Throwable thrown = frame.thrown;
    Frame callee = frame.pendingCall;
    frame.thrown = null;
    frame.pendingCall = null;
    if (thrown != null) {
      throw rethrow(thrown);
    }
    return callee == null ? frame : push(callee, frame, frame.depth + 1);
  }

  /** Bound code takes the frame's place on the stack. If it throws, it stays marked. */
  private static @Nullable Object runCompiled(Agent agent, Frame frame, FrameCode code) {
    if (code instanceof FrameCode.Portable) {
      activate(agent, frame);
    } else {
      agent.stack.depth = frame.depth;
      agent.stack.activation = frame.caller;
    }
    int entryPc = frame.pc;
    frame.wasCompiled = true;
    Object result = code.run(frame);
    frame.compiled = null;
    frame.held = null;
    if (frame.isHandedOver) {
      frame.isHandedOver = false;
      frame.compiled = frame.function.continuation(frame);
      return null;
    }
    int[] instructions = frame.function.bytecode.code();
    if (result == null
        && frame.pc == entryPc
        && frame.thrown == null
        && Opcode.of(instructions[entryPc]) == Opcode.LOOP) {
      // Entering again at once would make no progress.
      frame.pc += Opcode.LOOP.length(instructions, entryPc);
      activate(agent, frame);
      frame.function.step();
    }
    return result;
  }

  /** Completes the instruction that made the call. */
  private static void finishCall(Agent agent, Frame frame, Frame callee, Object returned) {
    Object result = returned;
    if (callee.constructed != null && !(returned instanceof JsObject)) {
      activate(agent, frame);
      result =
          callee.constructed == UNDEFINED
              ? callee.callee.derivedResult(returned)
              : callee.constructed;
    }
    int[] code = frame.function.bytecode.code();
    Opcode opcode = Opcode.of(code[frame.pc]);
    if (opcode.hasResult()) {
      Dispatch.recordValue(frame.function, frame.pc, result);
      frame.registers[code[frame.pc + 1]] = result;
    }
    frame.pc += opcode.length(code, frame.pc);
  }

  /** Returns the nearest frame with a handler, ready to run it. */
  private static Frame unwind(Agent agent, Frame innermost, Frame base, Throwable thrown) {
    activate(agent, innermost);
    ThrownValue exception = thrown instanceof ThrownValue script ? script : overflow(innermost);
    for (Frame frame = innermost; ; frame = pop(frame)) {
      Bytecode bytecode = frame.function.bytecode;
      DebugHook debugger = frame.compiled == null ? frame.function.watcher() : null;
      if (debugger != null) {
        activate(agent, frame);
        debugger.thrown(frame, exception);
      }
      // Compiled code leaves through an exit where it has a handler, and its pc is out of date.
      int handler = frame.compiled == null ? bytecode.handlerAt(frame.pc) : -1;
      if (handler >= 0) {
        frame.registers[bytecode.handlers()[handler + Bytecode.HANDLER_REGISTER]] =
            exception.value();
        frame.pc = bytecode.handlers()[handler + Bytecode.HANDLER_TARGET];
        return frame;
      }
      if (frame == base) {
        throw exception;
      }
    }
  }

  /** Overflows again, for an outer frame to handle, until there is room to make the error. */
  private static ThrownValue overflow(Frame frame) {
    Headroom.require();
    return frame.function.realm.stackOverflow();
  }

  private static RuntimeException rethrow(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) thrown;
  }
}
