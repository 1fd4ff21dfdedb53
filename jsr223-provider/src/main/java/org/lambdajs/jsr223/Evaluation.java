package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.ScriptStoppedException;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.engine.runtime.Account;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.Limits;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.ReactionOwner;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.interop.Continuations;
import org.lambdajs.interop.view.ScriptFuture;
import org.lambdajs.jsr223.text.StandardStreams;
import org.lambdajs.jsr223.timer.TimerOwner;

/**
 * A call from the host and all that it sets going. It is made when something may first outlive the
 * call, and each reaction, timer and awaited future points to it. Its state is guarded by the
 * scope's lock, apart from what {@link #end} and {@link #post} use.
 */
final class Evaluation implements Continuations, ReactionOwner, JobQueue.Guest, TimerOwner {
  /** A running turn gets so long to stop by itself, which gives the place and the whole usage. */
  private static final long GRACE_NANOS = 250_000_000;

  final Caller caller;
  final Account account;

  private final Session session;
  private final Aftermath aftermath;
  private final AtomicReference<@Nullable EvaluationException> ending = new AtomicReference<>();

  // Each is null until it is first needed, since most evaluations end with their first turn.
  private @Nullable Set<Awaited> awaited;
  private volatile @Nullable OwedFutures owed;
  private volatile @Nullable Inbox inbox;
  @Unscoped private volatile @Nullable CompletableFuture<?> result;
  private volatile @Nullable DeadlineAlarm alarm;
  private volatile boolean isInTurn;

  /** Whether the result's future tells of its end, which then needs no other report. */
  private volatile boolean isHostTold;

  /** Whether the result's promise has settled, which its future shows only after the turn. */
  private boolean isSettled;

  Evaluation(Session session, Caller caller, Aftermath aftermath, Account account) {
    this.session = session;
    this.caller = caller;
    this.aftermath = aftermath;
    this.account = account;
  }

  private Limits limits() {
    return caller.terms().limits();
  }

  /**
   * Must first be called in the first turn, on the thread whose thread-locals are to be carried.
   */
  private Inbox inbox() {
    Inbox known = inbox;
    if (known == null) {
      known = new Inbox(session, this, aftermath);
      inbox = known;
    }
    return known;
  }

  /** If the call's result is a future, it stands for this evaluation from now on. */
  void giveToHost(@Nullable Object value) {
    if (!(value instanceof ScriptFuture future)
        || future.handle().bridge() != session
        || caller.engine().ignoresResults) {
      return;
    }
    future.noteReceived();
    if (!future.isDone()) {
      result = future;
    }
    future.listen(failure -> noteOutcome(future, failure));
  }

  private void noteOutcome(ScriptFuture future, @Nullable Throwable failure) {

    if (future.isCancelled()) {
      account.close(Termination.Reason.INTERRUPT);
      end(stopFor(Termination.Reason.INTERRUPT, "The evaluation was cancelled"));
    } else if (failure != null) {
      UnreadFailure.watch(caller.engine(), future, failure);
    }
  }

  boolean isAwaitedByHost() {
    CompletableFuture<?> future = result;
    return future != null && !future.isDone();
  }

  @Override
  public void owe(CompletableFuture<?> future) {
    OwedFutures futures = owed;
    if (futures == null) {
      futures = new OwedFutures();
      owed = futures;
    }

    futures.add(future);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // They go by identity.
  public void deliver(CompletableFuture<?> future, Runnable completion) {
    requireNonNull(owed).noteDelivered();
    if (future != result) {
      completion.run();
    } else {
      isSettled = true;
      setAlarm();
      aftermath.afterUnlocking(
          () -> {
            // A stop later in the same turn comes first, as it does for a call that returns a
            // value.
            if (!hasEnded()) {
              completion.run();
            }
          });
    }
  }

  @Override
  public Wait expect(PromiseObject promise) {
    if (awaited == null) {
      awaited = new HashSet<>();
    }
    Awaited wait = new Awaited(promise, inbox());
    awaited.add(wait);
    return wait;
  }

  private final class Awaited implements Wait {
    final PromiseObject promise;
    private final Inbox way;

    Awaited(PromiseObject promise, Inbox way) {
      this.promise = promise;
      this.way = way;
    }

    @Override
    public void resume(Runnable work) {
      Runnable settlement =
          () -> {
            requireNonNull(awaited).remove(this);
            work.run();
          };
      if (session.turns.lock.isHeldByCurrentThread() && !aftermath.isBetweenTurns()) {
        settleWithinTurn(settlement);
      } else {
        way.post(settlement, Evaluation.this::report, null);
      }
    }
  }

  /** The future was complete already, or the running script has completed it. */
  private void settleWithinTurn(Runnable settlement) {
    try {
      session.enter(
          () -> {
            settlement.run();
            return true;
          });
    } catch (UncheckedScriptException failure) {
      // The stage would swallow it, and a stop goes on by itself when Java code returns.
      if (!(failure.getCause() instanceof ScriptStoppedException)) {
        report(failure.getCause());
      }
    }
  }

  @Override
  public <T extends @Nullable Object> T enter(Supplier<T> work) {
    return session.turns.enter(this, work);
  }

  @Override
  public void schedule(JobQueue jobs, JobQueue.Job job, @Nullable Object context) {
    Evaluation running = session.turns.running();
    if (hasEnded()) {
      return;
    }
    if (session.turns.isTurnOf(this)) {
      jobs.enqueueFor(null, job, context);
    } else if (isAwaitedByHost() || (running != null && running.hasEnded())) {
      jobs.enqueueFor(this, job, context);
    } else {
      // Once the host has its result, what a later call wakes up is that call's work.
      jobs.enqueue(job, context);
    }
  }

  @Override
  public void run(JobQueue.Job job) {
    EvaluationException failure = endIfLate();
    if (!hasEnded()) {
      Inbox way = inbox;
      failure =
          session.turns.runAsGuest(this, way == null ? job::run : () -> way.runInContext(job));
    }
    if (failure != null) {
      report(failure);
    }
  }

  /** Whether it matters in whose turn its work is done. */
  private boolean isAccountable() {
    return limits().countsAnything()
        || caller.terms().executor() != null
        || caller.engine().settings.taskDecorator != null
        || !caller.terms().equals(session.caller().terms());
  }

  @Override
  public void expectTimer() {
    inbox();
  }

  @Override
  public void post(Runnable work, Consumer<EvaluationException> onFailure, Runnable retry) {
    requireNonNull(inbox).post(work, onFailure, retry);
  }

  @Override
  public boolean mayRunInThisTurn() {
    return !hasEnded() && (session.turns.running() == this || !isAccountable());
  }

  @Override
  public long nanosLeft() {
    return limits().deadlineNanos() == Limits.UNLIMITED
        ? Limits.UNLIMITED
        : account.nanosLeft(limits());
  }

  void dispatch() {
    requireNonNull(inbox).dispatch();
  }

  void beginTurn() {
    isInTurn = true;
  }

  /** Called on the turn's thread, with the lock. */
  void endTurn() {
    isInTurn = false;
    if (awaited != null && limits().maxHeap() != Limits.UNLIMITED) {
      aftermath.noteWaiting(this, !awaited.isEmpty());
    }
    if (isAwaitedByHost()) {
      inbox();
    }
    setAlarm();
  }

  /** A timer needs none, since it wakes the evaluation at its deadline by itself. */
  private void setAlarm() {
    OwedFutures futures = owed;
    boolean waitsForJava = awaited != null && !awaited.isEmpty();
    if ((isAwaitedByHost() && !isSettled)
        || (waitsForJava && futures != null && !futures.isEmpty())) {
      arm();
    } else {
      disarm();
    }
  }

  private void arm() {
    if (alarm == null && !hasEnded() && nanosLeft() != Limits.UNLIMITED) {
      armFor(nanosLeft(), false);
    }
  }

  private void armFor(long nanos, boolean isLastCall) {
    DeadlineAlarm next = new DeadlineAlarm();
    alarm = next;
    next.set(nanos, () -> ring(isLastCall));
  }

  private void ring(boolean isLastCall) {
    alarm = null;
    if (isInTurn && !isLastCall) {
      armFor(GRACE_NANOS, true);
      return;
    }
    EvaluationException stop = endIfLate();
    if (stop == null) {
      // Some of the time was not the script's.
      arm();
    } else {
      report(stop);
    }
  }

  private void disarm() {
    DeadlineAlarm pending = alarm;
    if (pending != null) {
      alarm = null;
      pending.cancel();
    }
  }

  /** Returns the stop, if this is what ended it. */
  @Nullable EvaluationException endIfLate() {
    if (hasEnded() || nanosLeft() > 0) {
      return null;
    }
    Termination.Reason reason = Termination.Reason.DEADLINE;
    EvaluationException stop = stopFor(reason, limits().describe(reason));
    account.close(reason);
    return end(stop) ? stop : null;
  }

  private static EvaluationException stopFor(Termination.Reason reason, String message) {
    return new ScriptStop(reason, ScriptFailure.of(message, null));
  }

  void requireOpen() throws EvaluationException {
    EvaluationException late = endIfLate();
    EvaluationException stop = late != null ? late : ending.get();
    if (stop != null) {
      throw stop;
    }
  }

  @Override
  public boolean hasEnded() {
    return ending.get() != null;
  }

  /** Any thread may call it. Returns false if it had ended before. */
  boolean end(EvaluationException failure) {
    CompletableFuture<?> future = result;
    if (future != null && (!future.isDone() || future.isCancelled())) {
      isHostTold = true;
    }
    if (!ending.compareAndSet(null, failure)) {
      return false;
    }

    disarm();
    aftermath.clearAway(this);
    if (session.turns.lock.isHeldByCurrentThread()) {
      aftermath.afterUnlocking(() -> failFutures(failure));
    } else {
      failFutures(failure);
    }

    return true;
  }

  private void failFutures(EvaluationException failure) {
    CompletableFuture<?> awaitedByHost = result;
    if (awaitedByHost != null) {
      awaitedByHost.completeExceptionally(failure);
    }
    OwedFutures futures = owed;
    if (futures != null) {
      futures.failAll(failure);
    }
  }

  /** After its end, with the lock: frees what would have gone on. */
  void letGo() {
    session.dropEndedTimers();
    if (awaited != null) {
      awaited.forEach(wait -> wait.promise.dropEndedReactions());
      awaited.clear();
    }
  }

  @Override
  public boolean hasToldHost() {
    return isHostTold;
  }

  /** For the failure of a later turn, whose thread is no caller of ours. */
  void report(EvaluationException failure) {
    if (!isHostTold) {
      printError("A script could not go on after an await: " + failure.getMessage());
    }
  }

  @Override
  public void printError(String line) {
    StandardStreams.printError(caller.context(), line);
  }
}
