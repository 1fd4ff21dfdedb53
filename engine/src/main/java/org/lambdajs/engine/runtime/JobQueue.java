package org.lambdajs.engine.runtime;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.ref.ReferenceQueue;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;

/** An agent's promise jobs, and the rejections that nobody has handled yet. */
public final class JobQueue {
  /** A piece of work that runs when no script is on the stack. */
  public interface Job {
    void run();
  }

  /** Someone other than the running evaluation, whose jobs keep their place in its queue. */
  public interface Guest {
    /** Runs the job at its own cost, or not at all. */
    void run(Job job);
  }

  /** The other callbacks of a host's event loop. Each method says whether it ran any. */
  public interface Phases {
    /** Runs all that come before the promise jobs. */
    boolean runTicks();

    /** Runs one of those that wait until no job is left. */
    boolean runTask();
  }

  public @Nullable Phases phases;

  private final Agent agent;
  private final ArrayDeque<Job> pending = new ArrayDeque<>();
  private final Map<JsObject, Rejection> unhandled = new LinkedHashMap<>();
  private final Set<Object> keptAlive = new HashSet<>();
  private @Nullable ReferenceQueue<Object> collected;

  /** Whose job is running, if not the turn's own. The jobs that it leaves are that one's too. */
  private @Nullable Guest guest;

  private record OfGuest(Agent agent, Guest payer, Job job) implements Job {
    @Override
    public void run() {
      JobQueue queue = agent.jobs();
      queue.guest = payer;
      agent.runningJob = job;
      try {
        payer.run(job);
      } finally {
        queue.guest = null;
        agent.runningJob = null;
      }
    }
  }

  private record Rejection(Realm realm, Object reason) {}

  private record InContext(Agent agent, Job job, Object context) implements Job {
    @Override
    public void run() {
      if (context instanceof JsObject observer && Calls.isCallable(observer)) {
        observer.call(UNDEFINED, true);
        job.run();
        observer.call(UNDEFINED, false);
      } else {
        agent.asyncContext = context;
        job.run();
      }
    }
  }

  JobQueue(Agent agent) {
    this.agent = agent;
  }

  public void enqueue(Job job) {
    enqueue(job, agent.contextForJob());
  }

  /** For a job that was set up earlier, in another {@link Agent#asyncContext}. */
  public void enqueue(Job job, @Nullable Object context) {
    enqueueFor(guest, job, context);
  }

  /** {@code payer} is null for the evaluation whose turn it is. */
  public void enqueueFor(@Nullable Guest payer, Job job, @Nullable Object context) {
    agent.chargeAllocation(Footprint.OBJECT);
    Job complete = context == null ? job : new InContext(agent, job, context);
    pending.add(payer == null ? complete : new OfGuest(agent, payer, complete));
  }

  /** For a callback that waits in another queue: makes it run for whoever is running now. */
  public Job forPayer(Job job) {
    return guest == null ? job : new OfGuest(agent, guest, job);
  }

  /** What outlives a stop of the turn's own evaluation; null if nothing does. */
  @Nullable JobQueue guestsOnly() {
    JobQueue kept = new JobQueue(agent);
    for (Job job : pending) {
      if (job instanceof OfGuest) {
        kept.pending.add(job);
      }
    }
    return kept.hasPendingJobs() ? kept : null;
  }

  public boolean hasPendingJobs() {
    return !pending.isEmpty();
  }

  /** For references that are jobs too: each runs at the first drain after its target has gone. */
  public ReferenceQueue<Object> collected() {
    if (collected == null) {
      collected = new ReferenceQueue<>();
    }
    return collected;
  }

  public void noteRejected(Realm realm, JsObject promise, Object reason) {
    unhandled.put(promise, new Rejection(realm, reason));
  }

  public void noteHandled(JsObject promise) {
    unhandled.remove(promise);
  }

  /** Keeps the target of a {@code WeakRef} until the jobs have run out. */
  public void keepAlive(Object target) {
    keptAlive.add(target);
  }

  void drain() {
    while (collected != null && collected.poll() instanceof Job cleanup) {
      pending.add(cleanup);
    }
    try {
      do {
        runTicksAndJobs();
      } while (reportsRejection() || (phases != null && phases.runTask()));
    } finally {
      agent.asyncContext = null;
    }
    keptAlive.clear();
  }

  private void runTicksAndJobs() {
    if (phases != null) {
      phases.runTicks();
    }
    do {
      for (Job job = pending.poll(); job != null; job = pending.poll()) {
        agent.charge(1);
        agent.asyncContext = null;
        agent.runningJob = job;
        if (agent.budget.heap != null) {
          agent.budget.heap.roots.releaseBelowScripts();
        }
        job.run();
        agent.runningJob = null;
      }
    } while (phases != null && phases.runTicks());
  }

  private boolean reportsRejection() {
    if (unhandled.isEmpty()) {
      return false;
    }
    // A report searches for a hint and writes to the host, which takes longer than any poll.
    agent.poll();
    agent.charge(1);
    Rejection rejection = requireNonNull(unhandled.remove(unhandled.keySet().iterator().next()));
    agent.host.reportUnhandledRejection(rejection.realm, rejection.reason);
    return true;
  }
}
