package org.lambdajs.inspector.thread;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.inspector.wire.Daemons;
import org.lambdajs.inspector.wire.Refusal;
import org.lambdajs.inspector.wire.Request;

/**
 * Runs a client's requests in their realms. One thread at a time may be in a realm, so a task is
 * run by whichever can: a thread that is paused there, one that passes a point there, or a worker
 * that has waited for its turn.
 */
public final class RealmTasks {
  private record Task(Request request, Runnable work) {}

  /** How soon a waiting thread notices a condition that depends on the time. */
  private static final long RECHECK_MILLIS = 100;

  private final Embedder embedder;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final Map<Realm, Deque<Task>> queues = new HashMap<>();
  private final List<Realm> served = new ArrayList<>();
  private final Set<Realm> awaited = new HashSet<>();
  private volatile boolean hasTasks;

  public RealmTasks(Embedder embedder) {
    this.embedder = embedder;
  }

  public void submit(Realm realm, Request request, Runnable work) {
    locked(
        () -> {
          queues.computeIfAbsent(realm, key -> new ArrayDeque<>()).add(new Task(request, work));
          hasTasks = true;
          findRunner(realm);
        });
  }

  private void findRunner(Realm realm) {
    if (queues.containsKey(realm) && !served.contains(realm) && awaited.add(realm)) {
      Daemons.start("worker", () -> work(realm));
    }
  }

  private void work(Realm realm) {
    AtomicBoolean isIn = new AtomicBoolean();
    try {
      embedder.enter(
          realm,
          () -> {
            isIn.set(true);
            locked(() -> awaited.remove(realm));
            runAll(realm);
          });
    } catch (RuntimeException failure) {
      if (!isIn.get()) {
        locked(() -> awaited.remove(realm));
        for (Task task = take(realm); task != null; task = take(realm)) {
          task.request.refuse(new Refusal(failure.getMessage()));
        }
      }
    }
  }

  public boolean hasTasks() {
    return hasTasks;
  }

  /** For a thread that is in the realm. */
  public void runAll(Realm realm) {
    for (Task task = take(realm); task != null; task = take(realm)) {
      task.request.attempt(task.work);
    }
  }

  private @Nullable Task take(Realm realm) {
    lock.lock();
    try {
      Deque<Task> queue = queues.get(realm);
      Task task = queue == null ? null : queue.remove();
      if (queue != null && queue.isEmpty()) {
        queues.remove(realm);
        hasTasks = !queues.isEmpty();
      }
      return task;
    } finally {
      lock.unlock();
    }
  }

  /**
   * Holds a script's thread, which meanwhile runs its realm's tasks. The condition is tested under
   * the lock of {@link #locked}. Returns false if the thread was interrupted first.
   */
  public boolean serveUntil(Realm realm, BooleanSupplier condition) {
    embedder.countPaused(1);
    locked(() -> served.add(realm));
    try {
      while (awaitTask(realm, condition)) {
        runAll(realm);
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      locked(
          () -> {
            served.remove(realm);
            findRunner(realm);
          });
      embedder.countPaused(-1);
    }
  }

  private boolean awaitTask(Realm realm, BooleanSupplier condition) throws InterruptedException {
    lock.lockInterruptibly();
    try {
      while (!queues.containsKey(realm)) {
        if (condition.getAsBoolean()) {
          return false;
        }
        changed.await(RECHECK_MILLIS, TimeUnit.MILLISECONDS);
      }
      return true;
    } finally {
      lock.unlock();
    }
  }

  /** Changes something that a held thread may be waiting for. */
  public void locked(Runnable change) {
    lock.lock();
    try {
      change.run();
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
