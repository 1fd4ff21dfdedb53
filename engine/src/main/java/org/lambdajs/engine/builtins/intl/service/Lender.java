package org.lambdajs.engine.builtins.intl.service;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * Shares an object that only one thread may use at a time, by keeping a few of them. A ThreadLocal
 * would pin our class loader. One that is not given back, as after a throw, is dropped.
 */
public final class Lender<T> {
  private static final int PLACES = 32;

  private final AtomicReferenceArray<T> idle = new AtomicReferenceArray<>(PLACES);
  private final Supplier<T> maker;

  public Lender(Supplier<T> maker) {
    this.maker = maker;
  }

  public T borrow() {
    int home = home();
    for (int i = 0; i < PLACES; i++) {
      int place = (home + i) % PLACES;
      T item = idle.getPlain(place) == null ? null : idle.getAndSet(place, null);
      if (item != null) {
        return item;
      }
    }
    return maker.get();
  }

  public void giveBack(T item) {
    int home = home();
    for (int i = 0; i < PLACES; i++) {
      int place = (home + i) % PLACES;
      if (idle.getPlain(place) == null) {
        // A race only loses one of the two.
        idle.setRelease(place, item);
        return;
      }
    }
  }

  /** Where this thread looks first. */
  private static int home() {
    return System.identityHashCode(Thread.currentThread()) & (PLACES - 1);
  }
}
