package org.lambdajs.engine.runtime;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.heap.HeapLimit;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Symbol;

/**
 * One thread of script at a time, with its call stack, its budget and its jobs. Agents share
 * nothing mutable. The host makes sure that only one thread is inside an agent.
 */
public final class Agent implements Copyable {
  public final Services services;
  public final CallStack stack = new CallStack();
  public final Budget budget = new Budget(this);
  public Host host;

  /** Counts the host's outermost calls; globals are checked against the host once in each. */
  public long epoch;

  /**
   * What {@code AsyncLocalStorage} holds for the running job; the jobs that it leaves inherit it.
   */
  public @Nullable Object asyncContext;

  /**
   * Set while Node's async hooks listen. It is called as each job is set up, and gives the job's
   * context: a function to call with true before the job, and with false after it.
   */
  public @Nullable JsObject jobObserver;

  /** The job that is running, from which stack traces find the functions that await it. */
  public JobQueue.@Nullable Job runningJob;

  /** How many realms were made for it. */
  int realms;

  @Nullable Loading loading;
  private @Nullable JobQueue jobs;
  private @Nullable SymbolRegistry symbols;

  public Agent(Services services, Host host) {
    this.services = services;
    this.host = host;
  }

  /** Charges for work whose amount a script chose; a unit is about a turn of a simple loop. */
  public void charge(long units) {
    budget.charge(units);
  }

  /** Charges for memory, before it is allocated. */
  public void chargeAllocation(long bytes) {
    budget.chargeAllocation(bytes);
  }

  /**
   * Tells of memory that the limit on allocation doesn't count, because it is mostly garbage at
   * once or a share of something that was charged. A script may keep it all the same.
   */
  public void noteAllocation(long bytes) {
    budget.noteAllocation(bytes);
  }

  /**
   * For what is mostly small and soon dropped, such as an iterator: it pays only if it is large.
   */
  public void chargeTemporary(long bytes) {
    noteAllocation(Math.min(bytes, Footprint.FREE_TEMPORARY));
    if (bytes > Footprint.FREE_TEMPORARY) {
      chargeAllocation(bytes - Footprint.FREE_TEMPORARY);
    }
  }

  /** Says that the time from here on is the script's, whatever {@link FirstUse} came before. */
  public void endLoading() {
    if (loading != null) {
      loading.settle(Long.MAX_VALUE);
    }
  }

  /** As {@link #charge}, for work that can't be stopped once it has begun. */
  public void chargeUnstoppable(long units) {
    budget.charge(units);
    budget.requireTime(units * Tuning.NANOS_PER_UNIT);
  }

  /**
   * For what a built-in is building in a local: lets the limit on live memory find the value until
   * the running instruction ends.
   */
  public <T> T pin(T value) {
    HeapLimit heap = budget.heap;
    if (heap != null) {
      heap.pin(value);
    }
    return value;
  }

  /** Stops the script if it must stop. */
  public void poll() {
    budget.poll();
  }

  /** Throws the stop that Java code has caught, if there is one. */
  public void requireRunning() {
    budget.requireRunning();
  }

  /** Proves that the stack has room for a cold path, which may initialise classes. */
  public void requireHeadroom() {
    stack.requireHeadroom();
  }

  public JobQueue jobs() {
    if (jobs == null) {
      jobs = new JobQueue(this);
    }
    return jobs;
  }

  /** The context for a job that is being set up. */
  public @Nullable Object contextForJob() {
    return jobObserver == null ? asyncContext : jobObserver.call(UNDEFINED);
  }

  /** Runs jobs until there are none. */
  public void runJobs() {
    if (jobs != null) {
      try {
        jobs.drain();
      } finally {
        runningJob = null;
      }
    }
    requireRunning();
  }

  /**
   * Forgets the pending jobs of an evaluation that was stopped, and says whether others' remain.
   */
  public boolean discardJobs() {
    jobs = jobs == null ? null : jobs.guestsOnly();
    asyncContext = null;
    return jobs != null;
  }

  /** {@code Symbol.for}. */
  public Symbol registeredSymbol(String key) {
    return symbols().registered(this, key);
  }

  /** The private name for one evaluation of its class. */
  public Symbol privateName(Symbol declaration) {
    return symbols().privateName(declaration);
  }

  private SymbolRegistry symbols() {
    if (symbols == null) {
      symbols = new SymbolRegistry();
    }
    return symbols;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Supplier<SymbolRegistry> frozen = symbols == null ? null : symbols.freeze();
    Ref<JsObject> observer =
        jobObserver == null ? null : capture.via("async hooks").ref(jobObserver);
    return Recipe.of(
        copy -> {
          Agent agent = copy.realm.agent;
          agent.symbols = frozen == null ? null : frozen.get();
          return agent;
        },
        (agent, copy) -> agent.jobObserver = observer == null ? null : observer.in(copy));
  }
}
