package org.lambdajs.inspector.frame;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.bytecode.DebugPoint;
import org.lambdajs.engine.bytecode.FrameLayout;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.error.Activation;

/**
 * A step that is under way in one realm. It follows frames and not threads, so it goes across an
 * {@code await} wherever that continues.
 */
public final class Step {
  /** The three ways to step. */
  public enum Kind {
    INTO,
    OVER,
    OUT
  }

  /** What a point means for a step. */
  public enum Verdict {
    GO_ON,
    PAUSE,
    /** The evaluation in which it was made is over. */
    LAPSED
  }

  private final Kind kind;
  private final Frame start;

  /** The frames to which the first one leads back, nearest first. */
  private List<Frame> callers;

  private long epoch;

  /** Starts from the agent's innermost frame. */
  public Step(Kind kind, Agent agent) {
    this.kind = kind;
    this.start = (Frame) requireNonNull(agent.stack.activation);
    this.callers = callersOf(start, agent);
    this.epoch = agent.epoch;
  }

  private static List<Frame> callersOf(Frame frame, Agent agent) {
    List<Frame> callers = new ArrayList<>();
    for (Activation each = frame.caller; each != null; each = each.caller) {
      callers.add((Frame) each);
    }
    callers.addAll(CallFrame.awaitersIn(agent));
    callers.removeIf(each -> FrameLayout.of(each.function.bytecode) == null);
    return callers;
  }

  /** {@code frame} is the innermost one, and is at a point of this kind. */
  public Verdict at(Frame frame, DebugPoint.Kind point) {
    Agent agent = frame.function.realm.agent;
    boolean isStatement = point != DebugPoint.Kind.CALL;
    if (frame == start) {
      epoch = agent.epoch;
      if (point == DebugPoint.Kind.RETURN) {
        // An async function that has waited meanwhile has other frames to return to.
        callers = callersOf(start, agent);
      }
      return pauseIf(kind != Kind.OUT && isStatement);
    }
    if (isBelow(start, frame) || isWaiting(start)) {
      return pauseIf(kind == Kind.INTO && isStatement && !isWaiting(start));
    }
    for (Frame caller : callers) {
      if (caller == frame) {
        return Verdict.PAUSE;
      }
      if (isBelow(caller, frame)) {
        // As when forEach calls the function again.
        return pauseIf(kind == Kind.INTO || (kind == Kind.OVER && frame.callee == start.callee));
      }
      if (isWaiting(caller)) {
        return Verdict.GO_ON;
      }
    }
    return agent.epoch == epoch ? Verdict.PAUSE : Verdict.LAPSED;
  }

  private static Verdict pauseIf(boolean pauses) {
    return pauses ? Verdict.PAUSE : Verdict.GO_ON;
  }

  private static boolean isBelow(Frame outer, Frame innermost) {
    Activation each = innermost;
    while (each != null && each.depth > outer.depth) {
      each = each.caller;
    }
    return each == outer;
  }

  /** A generator that has yielded may never go on, so a step leaves it as a return would. */
  private static boolean isWaiting(Frame frame) {
    return !frame.isFinished() && frame.function.code().awaits();
  }
}
