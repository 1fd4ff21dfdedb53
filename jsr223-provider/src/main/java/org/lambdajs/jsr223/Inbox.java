package org.lambdajs.jsr223;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.heap.Unscoped;

/** Takes the later turns of one evaluation to the threads on which the host wants them. */
final class Inbox {
  private final Session session;
  private final Evaluation evaluation;
  private final Aftermath aftermath;
  @Unscoped private final Queue<Task> tasks = new ConcurrentLinkedQueue<>();

  /** Runs the first task, with the thread-locals that the host carries along. */
  @Unscoped private final Runnable runner;

  /** The jobs that another evaluation's turn has woken up. Guarded by the scope's lock. */
  private final List<Runnable> handedOver = new ArrayList<>();

  /**
   * @param retry for when the wait for the scope runs out; without it, the evaluation fails
   */
  private record Task(
      Runnable work, Consumer<EvaluationException> onFailure, @Nullable Runnable retry) {}

  Inbox(Session session, Evaluation evaluation, Aftermath aftermath) {
    this.session = session;
    this.evaluation = evaluation;
    this.aftermath = aftermath;
    UnaryOperator<Runnable> decorator = evaluation.caller.engine().settings.taskDecorator;
    this.runner = decorator == null ? this::runNext : decorator.apply(this::runNext);
  }

  /** Any thread may call it. */
  void post(Runnable work, Consumer<EvaluationException> onFailure, @Nullable Runnable retry) {
    tasks.add(new Task(work, onFailure, retry));
    if (session.turns.lock.isHeldByCurrentThread()) {
      aftermath.dispatchLater(evaluation);
    } else {
      dispatch();
    }
  }

  void handOver(JobQueue.Job job, @Nullable Object context) {
    if (handedOver.isEmpty()) {
      post(this::enqueueHandedOver, evaluation::report, null);
    }
    handedOver.add(() -> session.realm.agent.jobs().enqueue(job, context));
  }

  private void enqueueHandedOver() {
    List<Runnable> jobs = List.copyOf(handedOver);
    handedOver.clear();
    if (!evaluation.hasEnded()) {
      jobs.forEach(Runnable::run);
    }
  }

  void dispatch() {
    Executor executor = evaluation.caller.terms().executor();
    if (executor == null) {
      runner.run();
      return;
    }
    try {
      executor.execute(runner);
    } catch (RejectedExecutionException refusal) {
      giveUp(
          tasks.poll(),
          ScriptFailure.of(
              "lambdajs.executor refused to go on with the script; it is full or shut down",
              refusal));
    }
  }

  private void giveUp(@Nullable Task task, EvaluationException failure) {
    if (evaluation.end(failure) && task != null) {
      task.onFailure.accept(failure);
    }
  }

  private void runNext() {
    if (aftermath.runsBetweenTurns(this::takeTurn)) {
      return;
    }
    ScopeLock lock = session.turns.lock;
    if (lock.isHeldByCurrentThread()) {
      // The executor runs its tasks on a thread that is in this scope, as while it waits for one.
      aftermath.dispatchLater(evaluation);
      return;
    }
    try {
      lock.acquire(evaluation.caller.engine().settings.lockTimeoutNanos);
    } catch (EvaluationException failure) {
      Task task = tasks.poll();
      if (task != null && task.retry != null) {
        task.retry.run();
      } else {
        giveUp(task, failure);
      }
      return;
    }
    try {
      takeTurn();
    } finally {
      session.turns.release();
    }
  }

  /** The task is taken with the lock held, so that several threads keep the order. */
  private void takeTurn() {
    Task task = tasks.poll();
    if (task == null) {
      return;
    }
    EvaluationException failure = evaluation.endIfLate();
    try {
      // Even for an evaluation that has ended, since others may wait for the same promise.
      session.turns.goOn(
          evaluation,
          unused -> {
            task.work.run();
            return null;
          });
    } catch (EvaluationException thrown) {
      failure = thrown;
    }
    if (failure != null) {
      task.onFailure.accept(failure);
    }
  }
}
