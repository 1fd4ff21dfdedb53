package org.lambdajs.jsr223;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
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

  /**
   * Set while the decorated task is to run a job of this thread's turn, and not one of the inbox.
   */
  private @Nullable Runnable jobInTurn;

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

  /** Runs a job that another evaluation's turn has woken up, with this one's thread-locals. */
  void runInContext(JobQueue.Job job) {
    jobInTurn = job::run;
    try {
      runner.run();
    } finally {
      jobInTurn = null;
    }
  }

  private void runDecorated() {
    try {
      runner.run();
    } catch (RuntimeException e) {
      giveUp(tasks.poll(), ScriptFailure.of("The task of lambdajs.taskDecorator failed: " + e, e));
    }
  }

  void dispatch() {
    Executor executor = evaluation.caller.terms().executor();
    Runnable task =
        evaluation.caller.engine().settings.taskDecorator == null ? runner : this::runDecorated;
    if (executor == null) {
      task.run();
      return;
    }
    try {
      executor.execute(task);
    } catch (RuntimeException refusal) {
      giveUp(
          tasks.poll(),
          ScriptFailure.of(
              "lambdajs.executor refused to go on with the script; it may be full or shut down",
              refusal));
    }
  }

  private void giveUp(@Nullable Task task, EvaluationException failure) {
    if (evaluation.end(failure) && task != null) {
      task.onFailure.accept(failure);
    }
  }

  private void runNext() {
    Runnable job = session.turns.lock.isHeldByCurrentThread() ? jobInTurn : null;
    if (job != null) {
      jobInTurn = null;
      job.run();
      return;
    }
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
      if (session.settings().node && evaluation.isAwaitedByHost()) {
        // As it would end Node's process. Otherwise the future might never complete.
        session.realm.agent.discardJobs();
        evaluation.end(thrown);
      }
    }
    if (failure != null) {
      task.onFailure.accept(failure);
    }
  }
}
