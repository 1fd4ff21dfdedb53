package org.lambdajs.jsr223;

import java.time.Duration;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.UncheckedScriptException;
import org.lambdajs.Usage;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Budget;
import org.lambdajs.engine.runtime.Limits;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.jfr.Recorder;
import org.lambdajs.jsr223.option.Terms;

/** Lets threads take turns in one scope, and runs each turn under its evaluation's budget. */
final class Turns {
  /** What a thread does in its turn. */
  interface Work {
    @Nullable Object perform(Session session);
  }

  final ScopeLock lock = new ScopeLock();
  private final Session session;

  /** Who began the outermost turn; a turn within it may have another caller. */
  private @Nullable Caller opener;

  /** Null until something may outlive the turn. */
  private @Nullable Evaluation running;

  /** While another evaluation's job is running: the one whose turn it is. */
  private @Nullable Evaluation interrupted;

  /** Whether a stop has left jobs of other evaluations in the queue. */
  private boolean hasGuestsLeft;

  /** Null until there has been an evaluation. */
  private @Nullable Aftermath aftermath;

  Turns(Session session) {
    this.session = session;
  }

  /** Whether the host, and not a script, started the current turn. */
  boolean isOutermost() {
    return lock.getHoldCount() == 1;
  }

  /** The evaluation whose turn it is. */
  Evaluation evaluation() {
    if (running == null) {
      if (aftermath == null) {
        aftermath = new Aftermath(session);
      }
      Caller caller = opener != null ? opener : session.caller();
      running =
          new Evaluation(session, caller, aftermath, session.realm.agent.budget.openAccount());
    }
    return running;
  }

  /** For the thread that has the lock. Null between turns too. */
  @Nullable Evaluation running() {
    return running;
  }

  boolean isTurnOf(Evaluation evaluation) {
    return (interrupted != null ? interrupted : running) == evaluation;
  }

  /**
   * Runs one job of another evaluation on that one's terms, and returns its stop, if it met one.
   */
  @Nullable EvaluationException runAsGuest(Evaluation guest, Runnable job) {
    Agent agent = session.realm.agent;
    Evaluation own = evaluation();
    Caller caller = session.caller();
    settle();
    interrupted = own;
    running = guest;
    session.serve(guest.caller);
    beginBudget();
    try {
      agent.poll();
      job.run();
      agent.requireRunning();
      return null;
    } catch (Termination stop) {
      EvaluationException failure = ScriptFailure.of(session, stop);
      guest.end(failure);
      return failure;
    } finally {
      agent.stack.depth = 0;
      agent.stack.activation = null;
      settle();
      guest.endTurn();
      interrupted = null;
      running = own;
      session.serve(caller);
      beginBudget();
    }
  }

  private void beginBudget() {
    Budget budget = session.realm.agent.budget;
    Limits limits = session.caller().terms().limits();
    if (limits.maxHeap() != Limits.UNLIMITED) {
      HeapAccess.grant();
    }
    if (running == null || running.hasEnded()) {
      budget.start(limits);
    } else {
      running.beginTurn();
      budget.resume(limits, running.account);
    }
  }

  /** Takes a turn for an engine, in the given scopes. */
  @Nullable Object run(LambdaJsEngine runner, ScriptContext scopes, Bindings engineScope, Work work)
      throws EvaluationException {
    if (!lock.acquire(runner.settings.lockTimeoutNanos)) {
      return runWithin(runner, scopes, engineScope, work);
    }
    try {
      Terms terms = CallTerms.of(runner, session.creator(), scopes, engineScope);
      if (!session.caller().is(runner, scopes, engineScope, terms)) {
        session.serve(new Caller(runner, scopes, engineScope, terms));
      }
      session.beginEvaluation();
      return takeOutermost(work);
    } finally {
      release();
    }
  }

  private @Nullable Object runWithin(
      LambdaJsEngine runner, ScriptContext scopes, Bindings engineScope, Work work)
      throws EvaluationException {
    Caller outer = session.caller();
    Caller outerOpener = opener;
    try {
      opener = outerOpener != null ? outerOpener : outer;
      Terms terms = runner == outer.engine() ? outer.terms() : runner.settings.terms;
      session.serve(new Caller(runner, scopes, engineScope, terms));
      return take(work, false);
    } finally {
      session.serve(outer);
      opener = outerOpener;
      lock.unlock();
    }
  }

  /** Takes a turn in the scopes of the latest evaluation. */
  @Nullable Object resume(Work work) throws EvaluationException {
    return resume(null, work, true);
  }

  /** As {@link Bridge#enter}. The turn is a new evaluation unless one is given. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The result is what the supplier gave.
  <T extends @Nullable Object> T enter(@Nullable Evaluation continued, Supplier<T> work) {
    try {
      return (T) resume(continued, unused -> work.get(), false);
    } catch (EvaluationException e) {
      throw new UncheckedScriptException(e);
    }
  }

  private @Nullable Object resume(@Nullable Evaluation continued, Work work, boolean runsScript)
      throws EvaluationException {
    if (!lock.acquire(session.settings().lockTimeoutNanos)) {
      try {
        return take(work, false);
      } finally {
        lock.unlock();
      }
    }
    try {
      if (runsScript) {
        session.beginEvaluation();
      }
      if (continued == null) {
        return takeOutermost(work);
      }
      continued.requireOpen();
      return goOn(continued, work);
    } finally {
      release();
    }
  }

  /** Takes a later turn of an evaluation. The thread has the lock, and is between turns. */
  @Nullable Object goOn(Evaluation evaluation, Work work) throws EvaluationException {
    Caller latest = session.caller();
    try {
      session.serve(evaluation.caller);
      session.beginEvaluation();
      running = evaluation;
      return takeOutermost(work);
    } finally {
      session.serve(latest);
    }
  }

  /** Gives up the outermost hold of the lock, after doing what the turn has left to do. */
  void release() {
    if (aftermath == null) {
      lock.unlock();
    } else {
      aftermath.finishAndUnlock(lock);
    }
  }

  private @Nullable Object takeOutermost(Work work) throws EvaluationException {
    try {
      return take(work, true);
    } finally {
      settle();
      Evaluation evaluation = running;
      if (evaluation != null) {
        running = null;
        evaluation.endTurn();
      }
      if (hasGuestsLeft) {
        hasGuestsLeft = false;
        runGuests(evaluation);
      }
    }
  }

  private void runGuests(@Nullable Evaluation stopped) {
    running = stopped;
    try {
      takeOutermost(unused -> null);
    } catch (EvaluationException again) {
      // The first stop is what the host hears of.
    }
  }

  private void settle() {
    session.realm.agent.endLoading();
    Budget budget = session.realm.agent.budget;
    Usage usage = session.caller().terms().usage();
    if (usage != null) {
      usage.add(budget.steps.spent(), Duration.ofNanos(budget.nanosSpent()), budget.bytes.spent());
    }
    budget.settle();
  }

  private @Nullable Object take(Work work, boolean outermost) throws EvaluationException {
    Agent agent = session.realm.agent;
    int depth = agent.stack.depth;
    Activation activation = agent.stack.activation;
    try {
      try {
        if (outermost) {
          return Recorder.isOn() ? RecordedTurn.take(this, work) : performOutermost(work);
        }
        // Java code that loops over a view of a script's object runs no script that would count.
        agent.requireRunning();
        agent.charge(1);
        return work.perform(session);
      } catch (ThrownValue thrown) {
        throw ScriptFailure.of(session, thrown);
      } catch (StackOverflowError overflow) {
        throw ScriptFailure.of(session, session.realm.stackOverflow());
      }
    } catch (UncheckedScriptException nested) {
      // Making a view of a proxy takes a turn of its own.
      throw nested.getCause();
    } catch (Termination stop) {
      // Describing a thrown value can meet a limit too.
      agent.budget.insistOn(stop);
      EvaluationException failure = ScriptFailure.of(session, stop);
      if (outermost && running != null) {
        running.end(failure);
      }
      throw failure;
    } finally {
      agent.stack.depth = depth;
      agent.stack.activation = activation;
    }
  }

  @Nullable Object performOutermost(Work work) {
    Agent agent = session.realm.agent;
    agent.epoch++;
    Evaluation continued = running;
    beginBudget();

    Object result;
    ThrownValue refusal;
    try {
      try {
        if (continued != null && !continued.hasEnded()) {
          // Turns that are each too short to poll must not add up for ever.
          agent.poll();
        }
        if (agent.budget.heap != null && agent.budget.heap.isOver()) {
          // The host may have removed variables to make room.
          session.realm.globals.synchronizeVariables();
        }
        result = work.perform(session);
      } catch (ThrownValue | UncheckedScriptException thrown) {
        runJobs(agent);
        throw thrown;
      }
      if (running != null && continued == null) {
        running.giveToHost(result);
      }
      runJobs(agent);
    } catch (Termination stop) {
      settle();
      // Writing the variables back may lay out strings, which needs an allowance too.
      agent.budget.start(session.caller().terms().limits());
      hasGuestsLeft = agent.discardJobs();
      throw stop;
    } finally {
      refusal = session.exchange.finish();
    }
    if (refusal != null) {
      throw refusal;
    }
    return result;
  }

  private static void runJobs(Agent agent) {
    agent.stack.depth = 0;
    agent.stack.activation = null;
    agent.runJobs();
    if (agent.budget.heap != null) {
      agent.budget.heap.takeCensusIfDue();
    }
  }
}
