package org.lambdajs.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.ref.ReferenceQueue;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.object.JsObject;

/** An agent's promise jobs, and the rejections that nobody has handled yet. */
public final class JobQueue {
  /** A piece of work that runs when no script is on the stack. */
  public interface Job {
    void run();
  }

  private final Agent agent;
  private final ArrayDeque<Job> pending = new ArrayDeque<>();
  private final Map<JsObject, Rejection> unhandled = new LinkedHashMap<>();
  private final Set<Object> keptAlive = new HashSet<>();
  private @Nullable ReferenceQueue<Object> collected;

  private record Rejection(Realm realm, Object reason) {}

  JobQueue(Agent agent) {
    this.agent = agent;
  }

  public void enqueue(Job job) {
    agent.chargeAllocation(Footprint.OBJECT);
    pending.add(job);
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
    while (!pending.isEmpty() || !unhandled.isEmpty()) {
      Job job = pending.poll();
      agent.charge(1);
      if (job != null) {
        job.run();
      } else {
        Rejection rejection =
            requireNonNull(unhandled.remove(unhandled.keySet().iterator().next()));
        agent.host.reportUnhandledRejection(rejection.realm, rejection.reason);
      }
    }
    keptAlive.clear();
  }
}
