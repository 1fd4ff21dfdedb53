package org.lambdajs.jsr223;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.heap.Unscoped;

/**
 * The pending futures that an evaluation has given to Java. They are held weakly, since one that
 * Java has dropped and that nothing can settle must not keep its script's data alive.
 */
@Unscoped
final class OwedFutures {
  private static final int MIN_PURGE_SIZE = 8;

  private final List<WeakReference<CompletableFuture<?>>> futures = new ArrayList<>(2);
  private int purgeSize = MIN_PURGE_SIZE;
  private int pending;

  synchronized void add(CompletableFuture<?> future) {
    if (futures.size() >= purgeSize) {
      futures.removeIf(reference -> !isPending(reference.get()));
      purgeSize = Math.max(MIN_PURGE_SIZE, futures.size() * 2);
    }
    futures.add(new WeakReference<>(future));
    pending++;
  }

  private static boolean isPending(@Nullable CompletableFuture<?> future) {
    return future != null && !future.isDone();
  }

  synchronized void noteDelivered() {
    pending--;
  }

  synchronized boolean isEmpty() {
    return pending == 0;
  }

  void failAll(Throwable failure) {
    List<WeakReference<CompletableFuture<?>>> all;
    synchronized (this) {
      all = List.copyOf(futures);
    }
    for (WeakReference<CompletableFuture<?>> reference : all) {
      CompletableFuture<?> future = reference.get();
      if (future != null) {
        future.completeExceptionally(failure);
      }
    }
  }
}
