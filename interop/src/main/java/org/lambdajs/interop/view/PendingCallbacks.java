package org.lambdajs.interop.view;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;

/**
 * The functions that scripts have given to futures, which count as live memory until those
 * complete.
 */
final class PendingCallbacks implements Measured {
  private static final int MIN_PURGE_SIZE = 16;

  /** About what a future keeps for a dependent stage. */
  private static final int STAGE_BYTES = 160;

  private final List<Callback> callbacks = new ArrayList<>();
  private int purgeSize = MIN_PURGE_SIZE;

  private record Callback(WeakReference<Future<?>> future, WeakReference<InterfaceView> function) {
    boolean isOver() {
      Future<?> source = future.get();
      return source == null || source.isDone() || function.refersTo(null);
    }
  }

  static void note(Realm realm, Future<?> future, InterfaceView function) {
    PendingCallbacks all = (PendingCallbacks) realm.state(PendingCallbacks.class);
    if (all == null) {
      all = new PendingCallbacks();
      realm.setState(PendingCallbacks.class, all);
    }
    if (all.callbacks.size() >= all.purgeSize) {
      all.callbacks.removeIf(Callback::isOver);
      all.purgeSize = Math.max(MIN_PURGE_SIZE, all.callbacks.size() * 2);
    }
    all.callbacks.add(new Callback(new WeakReference<>(future), new WeakReference<>(function)));
  }

  @Override
  public boolean measure(Census census) {
    callbacks.removeIf(Callback::isOver);
    callbacks.forEach(callback -> census.add(callback.function.get()));
    census.addBytes((long) callbacks.size() * STAGE_BYTES);
    return false;
  }
}
