package org.lambdajs.inspector;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.inspector.frame.CpuProfile;
import org.lambdajs.inspector.wire.Daemons;
import org.lambdajs.inspector.wire.Refusal;
import org.lambdajs.inspector.wire.Request;

/** The protocol's {@code Profiler}: a thread that looks at the stacks of all running scripts. */
final class ProfilerDomain {
  private static final int DEFAULT_INTERVAL_MICROS = 1_000;
  private static final int MIN_INTERVAL_MICROS = 100;

  private final Client client;
  private final Set<Agent> running = ConcurrentHashMap.newKeySet();
  private int intervalMicros = DEFAULT_INTERVAL_MICROS;
  private volatile @Nullable CpuProfile profile;

  ProfilerDomain(Client client) {
    this.client = client;
  }

  void addMethods() {
    client.accept(
        "Profiler.setSamplingInterval",
        params -> intervalMicros = Math.max(params.count("interval"), MIN_INTERVAL_MICROS));
    client.accept("Profiler.start", params -> start());
    client.accept("Profiler.disable", params -> discard());
    client.handle("Profiler.stop", this::stop);
  }

  /** On a script's thread, at each point. */
  void noteRunning(Frame frame) {
    Agent agent = frame.function.realm.agent;
    // Only this thread may register the script, which may need its realm's module loader.
    if (profile != null
        && client.inspector.scripts.of(frame.function()) != null
        && !running.contains(agent)) {
      running.add(agent);
    }
  }

  private void start() {
    if (profile == null) {
      CpuProfile started = new CpuProfile();
      long interval = TimeUnit.MICROSECONDS.toNanos(intervalMicros);
      profile = started;
      Daemons.start("profiler", () -> sample(started, interval));
    }
  }

  private void sample(CpuProfile into, long intervalNanos) {
    while (profile == into) {
      running.removeIf(agent -> agent.stack.activation == null);
      Pause pause = client.pauses.current();
      into.sample(
          running.stream().filter(agent -> pause == null || agent != pause.realm.agent).toList());
      LockSupport.parkNanos(intervalNanos);
    }
  }

  private void stop(Request request) {
    CpuProfile recorded = profile;
    if (recorded == null) {
      throw new Refusal("No recording profiles found");
    }
    discard();
    request.answer("profile", recorded.describe());
  }

  void discard() {
    profile = null;
    running.clear();
  }
}
