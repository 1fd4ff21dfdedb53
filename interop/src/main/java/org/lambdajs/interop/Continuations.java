package org.lambdajs.interop;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.async.PromiseObject;

/** The part of an evaluation that outlives the host's call, as far as Java's futures need it. */
public interface Continuations {
  /** The way back into an evaluation for one result that it waits for. */
  interface Wait {
    /** Has the work done in a turn of the evaluation. Any thread may call it, once. */
    void resume(Runnable work);
  }

  /** Notes that Java will settle the promise. */
  Wait expect(PromiseObject promise);

  /** As {@link Bridge#enter}, in a turn that counts for this evaluation. */
  <T extends @Nullable Object> T enter(Supplier<T> work);

  /** Notes a pending future of a script's promise, which must fail if the evaluation is stopped. */
  void owe(CompletableFuture<?> future);

  /** Has such a future completed: at once, or after the turn if it is the evaluation's result. */
  void deliver(CompletableFuture<?> future, Runnable completion);

  /** Until the deadline; the largest long if there is none. */
  long nanosLeft();
}
