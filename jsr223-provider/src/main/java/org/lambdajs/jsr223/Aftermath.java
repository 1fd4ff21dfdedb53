package org.lambdajs.jsr223;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;
import org.lambdajs.engine.runtime.heap.Unscoped;

/**
 * What a scope's turns leave to be done once they are over: the turns of other evaluations,
 * clearing away those that have ended, and completing the futures that the host waits for.
 */
final class Aftermath implements Measured {
  private final Session session;

  /** Any thread may add to it. */
  @Unscoped private final Queue<Evaluation> ended = new ConcurrentLinkedQueue<>();

  // These are guarded by the scope's lock.
  private final Queue<Evaluation> due = new ArrayDeque<>();
  private final Set<Evaluation> waiting = Collections.newSetFromMap(new WeakHashMap<>());
  private @Nullable List<Runnable> deliveries;
  private boolean isBetweenTurns;

  Aftermath(Session session) {
    this.session = session;
  }

  /** Has one task of the evaluation dispatched when the turn is over. */
  void dispatchLater(Evaluation evaluation) {
    due.add(evaluation);
  }

  /** The host's dependent stages then run with no lock, and see the variables and the usage. */
  void afterUnlocking(Runnable delivery) {
    if (deliveries == null) {
      deliveries = new ArrayList<>(2);
    }
    deliveries.add(delivery);
  }

  /** Keeps what only Java's futures lead to within reach of the limit on live memory. */
  void noteWaiting(Evaluation evaluation, boolean isWaiting) {
    if (isWaiting) {
      waiting.add(evaluation);
    } else {
      waiting.remove(evaluation);
    }
  }

  /** Any thread may call it. If another has the lock, that one clears away as it leaves. */
  void clearAway(Evaluation evaluation) {
    ended.add(evaluation);
    ScopeLock lock = session.turns.lock;
    if (!lock.isHeldByCurrentThread() && lock.tryLock()) {
      finishAndUnlock(lock);
    }
  }

  /** For the thread that has the lock. */
  boolean isBetweenTurns() {
    return isBetweenTurns;
  }

  /** Runs a turn if this thread has the lock but is in none, and says whether it did. */
  boolean runsBetweenTurns(Runnable turn) {
    if (!session.turns.lock.isHeldByCurrentThread() || !isBetweenTurns) {
      return false;
    }
    isBetweenTurns = false;
    try {
      turn.run();
    } finally {
      isBetweenTurns = true;
    }
    return true;
  }

  void finishAndUnlock(ScopeLock lock) {
    List<Runnable> toDeliver;
    try {
      isBetweenTurns = true;

      for (Evaluation next = due.poll(); next != null; next = due.poll()) {
        next.dispatch();
      }
      for (Evaluation next = ended.poll(); next != null; next = ended.poll()) {
        waiting.remove(next);
        next.letGo();
      }
    } finally {
      isBetweenTurns = false;
      toDeliver = deliveries;
      if (toDeliver != null) {
        deliveries = null;
      }
      lock.unlock();
      if (toDeliver != null) {
        toDeliver.forEach(Runnable::run);
      }
    }
    if (!ended.isEmpty() && lock.tryLock()) {
      finishAndUnlock(lock);
    }
  }

  @Override
  public boolean measure(Census census) {
    waiting.forEach(census::add);
    return true;
  }
}
