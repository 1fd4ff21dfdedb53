package org.lambdajs.inspector.frame;

import java.util.List;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.FrameLayout;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.async.AwaitChain;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.async.ThenReaction;
import org.lambdajs.engine.runtime.error.Activation;

/** Says, as an exception is thrown, whether a script is going to catch it. */
public final class CatchPrediction {
  private CatchPrediction() {}

  /**
   * A rejection counts as caught if a handler is on its way. An async function that has not awaited
   * yet has no such way, so its caller's {@code catch}, or call of {@code .catch}, counts instead.
   */
  public static boolean isCaught(Agent agent) {
    for (Activation each = agent.stack.activation; each != null; each = each.caller) {
      Frame frame = (Frame) each;
      if (frame.isInterpreted() && (catchesAt(frame, frame.pc) || callsCatchNext(frame))) {
        return true;
      }
    }
    JobQueue.Job job = agent.runningJob;
    return job != null && hasCatch(AwaitChain.reactionsTo(job));
  }

  /** For a promise that is about to be rejected. Until it has a handler, that is like a throw. */
  public static boolean isCaught(Agent agent, PromiseObject promise) {
    if (!promise.isHandled()) {
      return isCaught(agent);
    }
    List<Reaction> chain = AwaitChain.reactionsTo(promise);
    return chain.isEmpty() || hasCatch(chain);
  }

  private static boolean hasCatch(List<Reaction> chain) {
    for (Reaction next : chain) {
      if ((next instanceof ThenReaction then && then.catches())
          || (next.waitingFrame() instanceof Frame waiting && catchesAt(waiting, waiting.pc))) {
        return true;
      }
    }
    return false;
  }

  private static boolean catchesAt(Frame frame, int pc) {
    FrameLayout layout = FrameLayout.of(frame.function.bytecode);
    return layout != null && layout.catchesAt(pc);
  }

  /** Whether the frame goes on as in {@code f().then(g).catch(h)} when its call returns. */
  private static boolean callsCatchNext(Frame frame) {
    Bytecode bytecode = frame.function.bytecode;
    int[] code = bytecode.code();
    Opcode running = Opcode.of(code[frame.pc]);
    if (running != Opcode.CALL && running != Opcode.CONSTRUCT) {
      return false;
    }
    int promise = code[frame.pc + 1];
    boolean isInThen = false;
    for (int pc = next(code, frame.pc); pc < code.length; pc = next(code, pc)) {
      Opcode opcode = Opcode.of(code[pc]);
      if (opcode == Opcode.GET_METHOD && code[pc + 2] == promise) {
        Object name = bytecode.constants()[code[pc + 3]];
        if (!name.equals("then") && !name.equals("finally")) {
          return name.equals("catch");
        }
        isInThen = true;
      } else if (!isInThen) {
        return false;
      } else if (opcode == Opcode.CALL && code[pc + 3] == promise) {
        if (code[pc + 5] > 1) {
          return true;
        }
        promise = code[pc + 1];
        isInThen = false;
      }
    }
    return false;
  }

  private static int next(int[] code, int pc) {
    return pc + Opcode.of(code[pc]).length(code, pc);
  }
}
