package org.lambdajs.interop.view;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.ScriptValue;

/** A future that a script completes. It notes whether Java code has asked for its outcome. */
public abstract class ScriptFuture extends CompletableFuture<@Nullable Object>
    implements ScriptValue {
  private final AtomicBoolean isRead = new AtomicBoolean();
  private boolean isListening;

  /** Called in its realm's turn when it is the host's result, who then answers for its failure. */
  public abstract void noteReceived();

  /** It outlives the future, so that a failure which nobody read can still be reported. */
  public final AtomicBoolean readFlag() {
    return isRead;
  }

  @Override
  public final @Nullable Object get() throws InterruptedException, ExecutionException {
    isRead.set(true);
    return super.get();
  }

  @Override
  public final @Nullable Object get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    isRead.set(true);
    return super.get(timeout, unit);
  }

  @Override
  public final @Nullable Object join() {
    isRead.set(true);
    return super.join();
  }

  @Override
  public final @Nullable Object getNow(@Nullable Object valueIfAbsent) {
    isRead.set(true);
    return super.getNow(valueIfAbsent);
  }

  @Override
  public final boolean isCompletedExceptionally() {
    isRead.set(true);
    return super.isCompletedExceptionally();
  }

  /** Each method that makes a dependent stage calls this. */
  @Override
  public final <U extends @Nullable Object> CompletableFuture<U> newIncompleteFuture() {
    if (!isListening) {
      isRead.set(true);
    }
    return new CompletableFuture<>();
  }

  @Override
  public final CompletableFuture<@Nullable Object> toCompletableFuture() {
    isRead.set(true);
    return this;
  }

  /** Before the host has it: hears of its failure, or null, without counting as a reader. */
  @SuppressWarnings("FutureReturnValueIgnored") // The listener throws nothing.
  public final void listen(Consumer<@Nullable Throwable> listener) {
    isListening = true;
    whenComplete((value, failure) -> listener.accept(failure));
    isListening = false;
  }
}
