package org.lambdajs.inspector;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.inspector.frame.Step;
import org.lambdajs.inspector.thread.RealmTasks;
import org.lambdajs.inspector.wire.Refusal;
import org.lambdajs.inspector.wire.Request;

/**
 * Shows the client one paused thread at a time, since the protocol knows no threads. Others that
 * come to a pause wait for their turn, and the rest run on.
 */
final class Pauses {
  /** How long a thread that steps keeps the turn, so that its user is not sent to another. */
  private static final long STEP_GRACE_NANOS = 1_000_000_000;

  /** A step off the end of a script never ends, and keeps its realm until it is dropped. */
  private static final int MAX_STEPS = 16;

  volatile boolean showsAwaiters;

  private final Client client;
  private final RealmTasks tasks;
  private final Map<Agent, Step> steps = new ConcurrentHashMap<>();
  private final Deque<Agent> steppers = new ArrayDeque<>();
  private volatile boolean isEnabled;
  private volatile @Nullable Pause shown;

  // These are guarded by the lock of the tasks.
  private boolean isTurnTaken;
  private @Nullable Agent favoured;
  private @Nullable Thread favouredThread;
  private long favouredSince;
  private int count;

  Pauses(Client client) {
    this.client = client;
    this.tasks = client.inspector.tasks;
  }

  boolean isEnabled() {
    return isEnabled;
  }

  void setEnabled(boolean enabled) {
    tasks.locked(() -> isEnabled = enabled);
    steps.clear();
  }

  /** The pause that the client has been shown, and has not ended. */
  @Nullable Pause current() {
    return shown;
  }

  Pause require() {
    Pause pause = shown;
    if (pause == null) {
      throw new Refusal("Can only perform operation while paused.");
    }
    return pause;
  }

  /** Answers first, since a client expects that before it hears that the script has resumed. */
  void resume(Request request, Step.@Nullable Kind step) {
    Pause pause = require();
    request.answer();
    tasks.locked(
        () -> {
          shown = null;
          pause.step = step;
          pause.isOver = true;
        });
  }

  @Nullable Step stepOf(Agent agent) {
    return steps.isEmpty() ? null : steps.get(agent);
  }

  void endStep(Agent agent) {
    steps.remove(agent);
  }

  /**
   * Holds a script's thread. The reason is asked for once it is this thread's turn, and is null if
   * the client has meanwhile taken it away. Returns whether the client was shown the pause.
   */
  boolean pause(Realm realm, Supplier<Pause.@Nullable Reason> reason) {
    if (!tasks.serveUntil(realm, () -> takeTurn(realm.agent))) {
      return false;
    }
    try {
      Pause.Reason standing = isEnabled ? reason.get() : null;
      return standing != null && show(new Pause(client, realm, ++count), standing);
    } finally {
      tasks.locked(() -> isTurnTaken = false);
    }
  }

  private boolean takeTurn(Agent agent) {
    boolean isReserved =
        favoured != null
            && favoured != agent
            && favouredThread != Thread.currentThread()
            && System.nanoTime() - favouredSince < STEP_GRACE_NANOS;
    if (isTurnTaken || (isReserved && isEnabled)) {
      return false;
    }
    isTurnTaken = true;
    favoured = null;
    return true;
  }

  private boolean show(Pause pause, Pause.Reason reason) {
    Agent agent = pause.realm.agent;
    endStep(agent);
    shown = pause;
    try {
      if (!client.evaluations.quietly(pause.realm, () -> pause.announce(reason, showsAwaiters))) {
        return false;
      }
      tasks.serveUntil(pause.realm, () -> pause.isOver || !isEnabled);
      client.connection.announce("Debugger.resumed");
    } finally {
      shown = null;
      pause.release();
    }
    tasks.locked(() -> beginStep(agent, pause.step));
    return true;
  }

  private void beginStep(Agent agent, Step.@Nullable Kind kind) {
    if (kind != null) {
      steps.put(agent, new Step(kind, agent));
      steppers.remove(agent);
      steppers.add(agent);
      if (steppers.size() > MAX_STEPS) {
        endStep(steppers.remove());
      }
      favoured = agent;
      favouredThread = Thread.currentThread();
      favouredSince = System.nanoTime();
    }
  }
}
