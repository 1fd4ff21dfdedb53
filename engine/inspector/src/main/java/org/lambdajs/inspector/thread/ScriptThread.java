package org.lambdajs.inspector.thread;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Budget;
import org.lambdajs.engine.runtime.Realm;

/** What the debugger knows of one thread that runs scripts. It keeps no realm alive. */
public final class ScriptThread {
  /** One call from the host, which is over once its agent is idle or has begun another. */
  private record Call(WeakReference<Agent> agent, long epoch) {
    @Nullable Agent ifRunning() {
      Agent running = agent.get();
      return running != null && running.epoch == epoch && running.stack.depth > 0 ? running : null;
    }
  }

  /** Several rejections can be on their way to an {@code await} at once. */
  private static final int MAX_REPORTED = 64;

  private static final ThreadLocal<ScriptThread> CURRENT =
      ThreadLocal.withInitial(ScriptThread::new);

  /** Set while the thread works for the client. */
  public @Nullable ClientWork work;

  /** Innermost first: a script can call Java code that evaluates another. */
  private final Deque<Call> calls = new ArrayDeque<>();

  private final Deque<WeakReference<Object>> reported = new ArrayDeque<>();
  private boolean expectsThrow;
  private boolean isOffTheClock;

  private ScriptThread() {}

  public static ScriptThread current() {
    return CURRENT.get();
  }

  public void noteRunning(Agent agent) {
    Call last = calls.peek();
    if (last == null || last.ifRunning() != agent) {
      calls.removeIf(call -> call.ifRunning() == null || call.ifRunning() == agent);
      calls.push(new Call(new WeakReference<>(agent), agent.epoch));
    }
  }

  /** The time that this takes counts for no evaluation in the scopes that this thread is in. */
  public void offTheClock(Runnable delay) {
    if (isOffTheClock) {
      delay.run();
      return;
    }
    List<Budget> waiting =
        calls.stream()
            .map(Call::ifRunning)
            .filter(Objects::nonNull)
            .map(agent -> agent.budget)
            .toList();
    isOffTheClock = true;
    waiting.forEach(Budget::holdClock);
    try {
      delay.run();
    } finally {
      isOffTheClock = false;
      waiting.forEach(Budget::releaseClock);
    }
  }

  /** Runs the client's work, which the script that is running does not pay for. */
  public void runFor(ClientWork terms, Realm realm, Runnable task) {
    ClientWork outer = work;
    work = terms;
    try {
      realm.agent.budget.runAside(terms.isLimited, task);
    } finally {
      work = outer;
    }
  }

  /** What a {@code throw} statement throws is new, even if it has been thrown before. */
  public void expectThrow() {
    expectsThrow = true;
  }

  /**
   * Hears of each frame that an exception comes to. It passes through many, and through {@code
   * finally} blocks and {@code await}s, and pauses only once.
   */
  public boolean isUnreported(Object thrown) {
    if (expectsThrow) {
      expectsThrow = false;
      reported.removeIf(each -> each.get() == thrown);
    }
    return reported.stream().noneMatch(each -> each.get() == thrown);
  }

  public void noteReported(Object thrown) {
    reported.add(new WeakReference<>(thrown));
    if (reported.size() > MAX_REPORTED) {
      reported.remove();
    }
  }
}
