package org.lambdajs.inspector.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.DebugPoint;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.async.AwaitChain;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.error.CallSite;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.inspector.script.Script;
import org.lambdajs.inspector.script.Scripts;

/** One call on the stack of a script that is not moving. Only that script's thread uses it. */
public final class CallFrame {
  public final FunctionInstance function;
  public final Script script;
  public final int offset;

  /** As its author wrote it, if a source map says. */
  public final String name;

  /** Null for compiled code that was on the stack already when the client came. */
  public final @Nullable Frame frame;

  private @Nullable FrameVariables variables;

  private CallFrame(FunctionInstance function, Script script, int pc, @Nullable Frame frame) {
    this.function = function;
    this.script = script;
    this.offset = offsetOf(function.info, pc);
    this.name = Location.of(function, pc).functionName();
    this.frame = frame;
  }

  static int offsetOf(FunctionInfo function, int pc) {
    Bytecode bytecode = ((FunctionCode) function).bytecode();
    boolean isAtPoint = pc > 0 && Opcode.of(bytecode.code()[pc]) == Opcode.DEBUG_POINT;
    return isAtPoint ? DebugPoint.at(bytecode, pc).offset() : function.sourceOffset(pc);
  }

  /** The innermost calls, as far as their code was compiled for the debugger. */
  public static List<CallFrame> stackOf(Agent agent, Scripts scripts, int limit) {
    List<CallFrame> stack = new ArrayList<>();
    Activation activation = agent.stack.activation;
    for (int depth = agent.stack.depth - 1; depth >= 0 && stack.size() < limit; depth--) {
      CallSite site = null;
      Frame frame = null;
      if (activation != null && activation.depth == depth) {
        site = activation.place();
        frame = ((Frame) activation).isInterpreted() ? (Frame) activation : null;
        activation = activation.caller;
      } else if (depth < agent.stack.sites.length) {
        site = agent.stack.siteRegistry().find(agent.stack.sites[depth]);
      }
      for (; site != null; site = site.inlinedAt()) {
        Script script = scripts.of(site.function());
        if (script != null) {
          stack.add(new CallFrame(site.function(), script, site.pc(), frame));
        }
      }
    }
    return stack;
  }

  /** The async functions that wait for the running job, innermost first. */
  public static List<Frame> awaitersIn(Agent agent) {
    List<Frame> awaiters = new ArrayList<>();
    JobQueue.Job job = agent.runningJob;
    for (Reaction reaction : job == null ? List.<Reaction>of() : AwaitChain.reactionsTo(job)) {
      if (reaction.waitingFrame() instanceof Frame waiting) {
        awaiters.add(waiting);
      }
    }
    return awaiters;
  }

  /** Null if it has no {@link #frame}. */
  public @Nullable FrameVariables variables() {
    if (variables == null && frame != null) {
      variables = new FrameVariables(frame);
    }
    return variables;
  }

  /** Null unless it is just about to return. */
  public @Nullable Object returnValue() {
    if (frame == null) {
      return null;
    }
    int[] code = frame.function.bytecode.code();
    boolean returns =
        Opcode.of(code[frame.pc]) == Opcode.DEBUG_POINT
            && DebugPoint.at(frame.function.bytecode, frame.pc).kind() == DebugPoint.Kind.RETURN;
    return returns ? frame.read(code[frame.pc + 3]) : null;
  }

  /** Comes before the script moves again. */
  public void release() {
    if (variables != null) {
      variables.release();
    }
  }

  /** As a {@code Runtime.CallFrame}. */
  public Map<String, Object> place() {
    return script.callFrame(name, offset);
  }
}
