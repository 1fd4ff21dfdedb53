package org.lambdajs.engine.runtime.binary;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.lambdajs.engine.runtime.Agent;

/** Who waits on a shared block, in the order of arrival. The block's monitor guards it. */
public final class WaiterList {
  private final List<Waiter> waiters = new ArrayList<>();
  private volatile boolean reachableByOtherAgents;

  /** One call of {@code Atomics.wait} or {@code waitAsync}. */
  public interface Waiter {
    int byteIndex();

    /** Called on the thread of the notifying agent, with the block's monitor held. */
    void wake(Agent notifier);
  }

  public void add(Waiter waiter) {
    waiters.add(waiter);
  }

  public void remove(Waiter waiter) {
    waiters.remove(waiter);
  }

  /** Wakes up to so many of those that wait at a position, and returns how many there were. */
  public int wake(Agent notifier, int byteIndex, double most) {
    int woken = 0;
    for (Iterator<Waiter> all = waiters.iterator(); woken < most && all.hasNext(); ) {
      Waiter waiter = all.next();
      if (waiter.byteIndex() == byteIndex) {
        all.remove();
        waiter.wake(notifier);
        woken++;
      }
    }
    return woken;
  }

  public boolean isReachableByOtherAgents() {
    return reachableByOtherAgents;
  }

  void markReachableByOtherAgents() {
    reachableByOtherAgents = true;
  }
}
