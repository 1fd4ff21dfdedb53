package org.lambdajs.engine.builtins.binary;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.binary.DataBlock;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.binary.WaiterList;
import org.lambdajs.engine.runtime.value.Conversions;

/**
 * #sec-dowait. With no thread to keep time, an asynchronous wait is a job that keeps putting itself
 * at the back of the queue, and sleeps a little when it is alone there.
 */
final class Wait implements WaiterList.Waiter, JobQueue.Job {
  /** Short enough to keep other waits and the agent's limits punctual. */
  private static final long SLICE_MILLIS = 1;

  private static final double NANOS_PER_MILLI = 1e6;

  private final Realm realm;
  private final AtomicElement element;
  private final DataBlock block;
  private final long expected;
  private final double timeoutMillis;
  private final long startNanos;
  private @Nullable PromiseObject promise;
  private boolean woken;

  Wait(Realm realm, Object array, Object index, Object value, Object timeout) {
    TypedArray waitable = AtomicElement.waitable(realm, array);
    if (!waitable.buffer.block.isShared()) {
      throw realm.typeError("Waiting needs an array over a SharedArrayBuffer");
    }
    this.realm = realm;
    this.element = new AtomicElement(realm, waitable, index);
    this.block = element.block;
    this.expected = element.encode(value);
    double millis = Conversions.toNumber(realm, timeout);
    this.timeoutMillis = Double.isNaN(millis) ? Double.POSITIVE_INFINITY : millis;
    this.startNanos = System.nanoTime();
  }

  String block() {
    if (!realm.agent.host.canBlock()) {
      throw realm.typeError("Atomics.wait may not block this thread; use Atomics.waitAsync");
    }
    realm.agent.endLoading();
    synchronized (block) {
      if (element.bits() != expected) {
        return "not-equal";
      }
      block.waiters().add(this);
      try {
        while (!isOver()) {
          sleep();
        }
      } finally {
        block.waiters().remove(this);
      }
      return outcome();
    }
  }

  /** The outcome if it is known at once, and else a promise of it. */
  Object start() {
    synchronized (block) {
      if (element.bits() != expected) {
        return "not-equal";
      }
      if (timeoutMillis <= 0) {
        return outcome();
      }
      promise = PromiseObject.pending(realm);
      block.waiters().add(this);
      realm.agent.jobs().enqueue(this);
      return promise;
    }
  }

  @Override
  public void run() {
    realm.agent.endLoading();
    synchronized (block) {
      if (isOver()) {
        block.waiters().remove(this);
        settle();
        return;
      }
      // Only this agent could end such a wait, and it then settles the promise itself.
      if (Double.isInfinite(timeoutMillis) && !block.waiters().isReachableByOtherAgents()) {
        return;
      }
      if (!realm.agent.jobs().hasPendingJobs()) {
        sleep();
      }
      realm.agent.jobs().enqueue(this);
    }
  }

  @Override
  public int byteIndex() {
    return element.byteIndex();
  }

  @Override
  public void wake(Agent notifier) {
    woken = true;
    if (notifier == realm.agent) {
      settle();
    }
    block.notifyAll();
  }

  private boolean isOver() {
    return woken || (System.nanoTime() - startNanos) / NANOS_PER_MILLI >= timeoutMillis;
  }

  private String outcome() {
    return woken ? "ok" : "timed-out";
  }

  private void settle() {
    if (promise != null) {
      promise.resolve(realm, outcome());
      promise = null;
    }
  }

  private void sleep() {
    try {
      TimeUnit.MILLISECONDS.timedWait(block, SLICE_MILLIS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    realm.agent.poll();
  }
}
