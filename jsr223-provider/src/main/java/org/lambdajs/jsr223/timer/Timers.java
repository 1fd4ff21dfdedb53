package org.lambdajs.jsr223.timer;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.CopyRefusal;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;

/**
 * The timers of one realm. Only the first of them is ever with the scheduler, so they keep their
 * order on any number of threads. All state is guarded by the realm's lock.
 */
public final class Timers implements Copyable {
  private final Bridge bridge;
  private final Scheduler scheduler;
  private final Map<String, JsObject> functions = new HashMap<>();
  private final Map<Integer, Timer> byId = new HashMap<>();
  private final TreeSet<Timer> queue = new TreeSet<>();

  /** The timers that run only while some other timer is pending. */
  private final Set<Integer> unwanted = new HashSet<>();

  private @Nullable Alarm alarm;
  private int lastId;
  private long lastSequence;
  private long epoch = -1;
  private long epochStart;

  /** What a script asked for. */
  record Request(
      TimerOwner owner, JsObject callback, Object[] arguments, long delayNanos, boolean repeats) {}

  /**
   * One wait. Its place in the queue counts from the start of the turn, so that the order of two
   * timers doesn't depend on how long the code between them took.
   */
  private record Timer(int id, Request request, long place, long sequence, long due)
      implements Comparable<Timer> {
    @Override
    public int compareTo(Timer other) {
      return place != other.place
          ? Long.signum(place - other.place)
          : Long.compare(sequence, other.sequence);
    }
  }

  public Timers(Bridge bridge, Scheduler scheduler) {
    this.bridge = bridge;
    this.scheduler = scheduler;
  }

  /** The evaluation that is running. */
  TimerOwner owner() {
    TimerOwner owner = (TimerOwner) bridge.continuations();
    owner.expectTimer();
    return owner;
  }

  public static boolean isFunctionName(String name) {
    return switch (name) {
      case "setTimeout", "setInterval", "clearTimeout", "clearInterval" -> true;
      default -> false;
    };
  }

  public JsObject function(String name) {
    JsObject function = functions.get(name);
    if (function == null) {
      function = new TimerFunction(bridge.realm, this, name);
      functions.put(name, function);
    }
    return function;
  }

  int start(Request request) {
    enqueue(++lastId, request);
    arm();
    return lastId;
  }

  void clear(int id) {
    Timer timer = byId.remove(id);
    if (timer != null) {
      queue.remove(timer);
      unwanted.remove(id);
      arm();
    }
  }

  /**
   * Node's {@code ref} and {@code unref}. A single wait on a host's executor keeps nothing alive
   * for long, so it always runs.
   */
  public void setWanted(int id, boolean isWanted) {
    Timer timer = byId.get(id);
    if (isWanted) {
      unwanted.remove(id);
    } else if (timer != null && (timer.request.repeats || scheduler.endsWithLastTimer())) {
      unwanted.add(id);
    }
    arm();
  }

  /** Runs the first timer in the current call if its time has come, and says whether it did. */
  public boolean fireIfDue() {
    if (queue.isEmpty()
        || queue.first().due - System.nanoTime() > 0
        || !queue.first().request.owner.mayRunInThisTurn()) {
      return false;
    }
    if (alarm != null) {
      alarm.cancel();
    }
    fire(queue.first());
    return true;
  }

  /** Forgets the timers of evaluations that were stopped or cancelled. */
  public void dropEnded() {
    byId.values().removeIf(timer -> timer.request.owner.hasEnded());
    queue.removeIf(timer -> timer.request.owner.hasEnded());
    unwanted.retainAll(byId.keySet());
    try {
      arm();
    } catch (ThrownValue refusal) {
      bridge.printLine("Uncaught in a timer: " + refusal.getMessage(), true);
    }
  }

  private void clearAll() {
    byId.clear();
    queue.clear();
    unwanted.clear();
    arm();
  }

  private void enqueue(int id, Request request) {
    long now = System.nanoTime();
    if (epoch != bridge.realm.agent.epoch) {
      epoch = bridge.realm.agent.epoch;
      epochStart = now;
    }
    Timer timer =
        new Timer(
            id, request, epochStart + request.delayNanos, ++lastSequence, now + request.delayNanos);
    byId.put(id, timer);
    queue.add(timer);
  }

  /** Makes sure that the scheduler has the first timer, and no other. */
  private void arm() {
    Timer first = queue.size() == unwanted.size() ? null : queue.first();
    if (alarm != null) {
      if (first != null && alarm.timer.sequence == first.sequence) {
        return;
      }
      alarm.cancel();
      alarm = null;
    }
    if (first != null) {
      try {
        Alarm next = new Alarm(first);
        next.set();
        alarm = next;
      } catch (RejectedExecutionException refused) {
        clearAll();
        throw bridge.realm.typeError(
            "The host's scheduler refused a timer; it is full or shut down");
      }
    }
  }

  private void fire(Timer timer) {
    alarm = null;
    queue.remove(timer);
    byId.remove(timer.id);
    if (timer.request.repeats) {
      enqueue(timer.id, timer.request);
    } else {
      unwanted.remove(timer.id);
    }
    try {
      timer.request.callback.invoke(bridge.realm.globalObject(), timer.request.arguments.clone());
    } finally {
      arm();
    }
  }

  /** The task that the scheduler holds. */
  private final class Alarm implements Runnable {
    final Timer timer;
    private volatile @Nullable Future<?> pending;
    private boolean isForDeadline;

    Alarm(Timer timer) {
      this.timer = timer;
    }

    void set() {
      long delay = timer.due - System.nanoTime();
      long left = timer.request.owner.nanosLeft();
      isForDeadline = left < delay;
      pending = scheduler.schedule(this, Math.max(0, Math.min(delay, left)));
    }

    void cancel() {
      requireNonNull(pending).cancel(false);
    }

    @Override
    public void run() {
      timer.request.owner.post(this::ring, this::report, this::set);
    }

    private void ring() {
      // It may have been cancelled while it waited for the lock.
      if (alarm != this || timer.request.owner.hasEnded()) {
        return;
      }
      if (timer.due - System.nanoTime() > 0 && isForDeadline) {
        // The deadline has moved, since some of the time was not the script's.
        alarm = null;
        arm();
      } else {
        fire(timer);
      }
    }

    private void report(EvaluationException failure) {
      if (scheduler.reportsFailures()) {
        throw new UncheckedScriptException(failure);
      }
      if (!timer.request.owner.hasToldHost()) {
        timer.request.owner.printError("Uncaught in a timer: " + failure.getMessage());
      }
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    if (!queue.isEmpty()) {
      throw new CopyRefusal(
          queue.first().request.repeats ? "a running setInterval" : "a pending setTimeout", "");
    }
    Scheduler shared = scheduler;
    Map<String, Ref<JsObject>> made = capture.refs(functions);
    int usedIds = lastId;
    return Recipe.of(
        copy -> new Timers(Bridge.of(copy), shared),
        (timers, copy) -> {
          copy.putAll(made, timers.functions);
          timers.lastId = usedIds;
        });
  }
}
