package org.lambdajs.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.DebugPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.inspector.frame.CatchPrediction;
import org.lambdajs.inspector.frame.Step;
import org.lambdajs.inspector.script.Breakpoint;
import org.lambdajs.inspector.script.Script;
import org.lambdajs.inspector.script.ScriptView;
import org.lambdajs.inspector.thread.ScriptThread;
import org.lambdajs.inspector.wire.Json;

/** Decides, on a script's own thread, whether it pauses at a point or for an exception. */
final class Triggers {
  /** The id of the breakpoint that pauses before a script first runs. */
  static final String INSTRUMENTATION = "instrumentation";

  /** The id of the breakpoint that the next pause removes. */
  static final String DESTINATION = "destination";

  /** A stretch of a script in which a step does not end. */
  record Skipped(Script script, int start, int end) {}

  /** Why the next statement of any thread pauses, if it does. */
  final AtomicReference<@Nullable String> requested = new AtomicReference<>();

  volatile boolean areBreakpointsActive = true;
  volatile boolean skipsAll;
  volatile boolean pausesOnCaught;
  volatile boolean pausesOnUncaught;
  volatile List<Skipped> skipped = List.of();

  private final Client client;
  private final Pauses pauses;

  Triggers(Client client) {
    this.client = client;
    this.pauses = client.pauses;
  }

  private @Nullable ScriptView viewOf(Frame frame) {
    Script script =
        pauses.isEnabled() && !skipsAll ? client.inspector.scripts.of(frame.function()) : null;
    return script == null ? null : client.workspace.viewOf(script);
  }

  void reached(Frame frame, DebugPoint point, ScriptThread thread) {
    if (point.kind() == DebugPoint.Kind.THROW) {
      thread.expectThrow();
    }
    ScriptView view = viewOf(frame);
    if (view == null) {
      return;
    }
    if (view.pausesBeforeRunning.get() && view.pausesBeforeRunning.getAndSet(false)) {
      pause(frame, thread, () -> beforeRunning(view.script));
    }
    List<Breakpoint> hits = hitsAt(frame, view, point.offset(), thread);
    boolean isIgnored = view.ignores(point.offset());
    boolean isStatement = point.kind() == DebugPoint.Kind.DEBUGGER && !isIgnored;
    String other = isIgnored ? null : otherReason(frame, view.script, point);
    if (other != null || !hits.isEmpty() || (isStatement && areBreakpointsActive)) {
      pause(
          frame,
          thread,
          () -> {
            List<String> ids =
                view.breakpointsAt(point.offset()).stream()
                    .filter(each -> areBreakpointsActive && hits.contains(each))
                    .map(Breakpoint::id)
                    .toList();
            boolean stands =
                other != null || !ids.isEmpty() || (isStatement && areBreakpointsActive);
            return stands
                ? new Pause.Reason(ids.isEmpty() && other != null ? other : "other", ids, null)
                : null;
          });
    }
  }

  private static Pause.Reason beforeRunning(Script script) {
    return new Pause.Reason(
        INSTRUMENTATION,
        List.of(),
        values ->
            Json.object(
                "scriptId", script.id, "url", script.url, "sourceMapURL", script.sourceMapUrl));
  }

  private List<Breakpoint> hitsAt(Frame frame, ScriptView view, int offset, ScriptThread thread) {
    List<Breakpoint> here = view.breakpointsAt(offset);
    if (here.isEmpty() || !areBreakpointsActive) {
      return List.of();
    }
    List<Breakpoint> hits = new ArrayList<>();
    frame.function.realm.agent.requireHeadroom();
    thread.offTheClock(
        () -> {
          for (Breakpoint each : here) {
            if (each.condition().isEmpty() || client.evaluations.holds(each.condition(), frame)) {
              hits.add(each);
            }
          }
        });
    return hits;
  }

  /** The protocol's name for a step or a request that ends here, or null. */
  private @Nullable String otherReason(Frame frame, Script script, DebugPoint point) {
    String reason = requested.get() == null ? null : requested.getAndSet(null);
    Agent agent = frame.function.realm.agent;
    Step step = pauses.stepOf(agent);
    if (reason != null || step == null) {
      return reason;
    }
    Step.Verdict verdict = step.at(frame, point.kind());
    if (verdict == Step.Verdict.LAPSED) {
      pauses.endStep(agent);
    }
    int at = point.offset();
    boolean ends =
        verdict == Step.Verdict.PAUSE
            && skipped.stream()
                .noneMatch(range -> range.script == script && range.start <= at && at < range.end);
    return ends ? "step" : null;
  }

  void thrown(Frame frame, Object value, ScriptThread thread) {
    if ((pausesOnCaught || pausesOnUncaught) && hasHeadroom() && thread.isUnreported(value)) {
      boolean isCaught = CatchPrediction.isCaught(frame.function.realm.agent);
      report("exception", frame, value, isCaught, thread);
    }
  }

  void rejecting(Frame frame, PromiseObject promise, Object reason, ScriptThread thread) {
    if ((pausesOnCaught || pausesOnUncaught) && hasHeadroom()) {
      boolean isCaught = CatchPrediction.isCaught(frame.function.realm.agent, promise);
      report("promiseRejection", frame, reason, isCaught, thread);
    }
  }

  private void report(
      String kind, Frame frame, Object value, boolean isCaught, ScriptThread thread) {
    ScriptView view = viewOf(frame);
    BooleanSupplier isWanted = () -> isCaught ? pausesOnCaught : pausesOnUncaught;
    if (view == null
        || view.ignores(frame.function.code().sourceOffset(frame.pc))
        || !isWanted.getAsBoolean()) {
      return;
    }
    Pause.Reason reason =
        new Pause.Reason(
            kind,
            List.of(),
            values -> {
              Map<String, Object> data = values.describe(value);
              data.put("uncaught", !isCaught);
              return data;
            });
    if (pause(frame, thread, () -> isWanted.getAsBoolean() ? reason : null)) {
      thread.noteReported(value);
    }
  }

  /** An overflow of the stack pauses in the first frame that has room for that. */
  private static boolean hasHeadroom() {
    try {
      Headroom.require();
      return true;
    } catch (StackOverflowError overflow) {
      return false;
    }
  }

  /** Returns whether the client was shown the pause. */
  private boolean pause(Frame frame, ScriptThread thread, Supplier<Pause.@Nullable Reason> reason) {
    Realm realm = frame.function.realm;
    realm.agent.requireHeadroom();
    AtomicBoolean isShown = new AtomicBoolean();
    thread.offTheClock(() -> isShown.set(pauses.pause(realm, () -> confirm(reason))));
    if (Thread.currentThread().isInterrupted()) {
      realm.agent.poll();
    }
    return isShown.get();
  }

  private Pause.@Nullable Reason confirm(Supplier<Pause.@Nullable Reason> reason) {
    Pause.Reason standing = skipsAll ? null : reason.get();
    if (standing != null) {
      client.workspace.remove(DESTINATION);
    }
    return standing;
  }
}
