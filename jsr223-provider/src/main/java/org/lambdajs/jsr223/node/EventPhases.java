package org.lambdajs.jsr223.node;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.jsr223.timer.Timers;

/**
 * The callbacks that need no waiting, which run before the host's call returns. The job queue owns
 * them, so a script that is stopped loses them.
 */
final class EventPhases implements JobQueue.Phases {
  /**
   * A cold JVM takes milliseconds for what Node does at once, so a timer with a delay overtakes the
   * other callbacks only when they go on for so many rounds that they may be polling for it.
   */
  private static final int PATIENT_ROUNDS = 100;

  private enum Phase {
    TIMEOUTS,
    DUE_TIMERS,
    IMMEDIATES
  }

  private record Task(Agent agent, JsObject callback, @Nullable Object context)
      implements JobQueue.Job {
    @Override
    public void run() {
      agent.asyncContext = context;
      callback.call(UNDEFINED);
    }
  }

  private final Realm realm;
  private final Queue<JobQueue.Job> ticks = new ArrayDeque<>();
  private final Queue<JobQueue.Job> timeouts = new ArrayDeque<>();
  private final Queue<JobQueue.Job> immediates = new ArrayDeque<>();
  private Phase phase = Phase.IMMEDIATES;

  /** What a phase's callbacks add waits for its next round. */
  private int leftInPhase;

  private long rounds;

  private EventPhases(Realm realm) {
    this.realm = realm;
  }

  static EventPhases of(Realm realm) {
    JobQueue jobs = realm.agent.jobs();
    if (jobs.phases == null) {
      jobs.phases = new EventPhases(realm);
    }
    return (EventPhases) jobs.phases;
  }

  void addTick(JsObject callback) {
    ticks.add(task(callback));
  }

  void addTimeout(JsObject callback) {
    timeouts.add(task(callback));
  }

  void addImmediate(JsObject callback) {
    immediates.add(task(callback));
  }

  /** The scheduler's timer is running, so the immediates that it adds come before its timeouts. */
  void noteTimer() {
    phase = Phase.DUE_TIMERS;
    leftInPhase = 0;
  }

  private JobQueue.Job task(JsObject callback) {
    realm.agent.chargeAllocation(Footprint.OBJECT);
    return realm.agent.jobs().forPayer(new Task(realm.agent, callback, realm.agent.asyncContext));
  }

  @Override
  public boolean runTicks() {
    boolean hasAny = !ticks.isEmpty();
    while (!ticks.isEmpty()) {
      run(ticks.remove());
    }
    return hasAny;
  }

  @Override
  public boolean runTask() {
    while (leftInPhase == 0) {
      if (timeouts.isEmpty() && immediates.isEmpty()) {
        phase = Phase.IMMEDIATES;
        rounds = 0;
        return false;
      }
      phase = Phase.values()[(phase.ordinal() + 1) % Phase.values().length];
      if (phase != Phase.DUE_TIMERS) {
        leftInPhase = queue().size();
      } else if (++rounds > PATIENT_ROUNDS && firesDueTimer()) {
        return true;
      }
    }
    leftInPhase--;
    run(queue().remove());
    return true;
  }

  /** A script may poll for a timer, and the scheduler's thread can't come in while it does. */
  private boolean firesDueTimer() {
    Timers timers = NodeHost.of(realm).timers();
    return timers != null && timers.fireIfDue();
  }

  private Queue<JobQueue.Job> queue() {
    return phase == Phase.TIMEOUTS ? timeouts : immediates;
  }

  private void run(JobQueue.Job task) {
    realm.agent.charge(1);
    task.run();
  }
}
