package org.lambdajs.it.limits;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.concurrent.Callable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.interop.ScriptValue;

/** An engine whose calls are weighed: what they are charged, beside what they really take. */
final class Scales {
  private static final long MAX_MEMORY = 256L << 20;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** In bytes; {@code real} is what was allocated, or what was kept. */
  record Reading(long real, long charged) {
    /** The bytes that are left unpaid, if each charged byte pays for two. */
    long unpaid() {
      return real - 2 * charged;
    }

    @Override
    public String toString() {
      return real + " bytes, charged as " + charged;
    }
  }

  final ScriptEngine engine;
  private final Agent agent;

  Scales(Compilation tier) throws ScriptException {
    engine =
        Samples.silentEngine(
            LambdaJsEngineFactory.builder()
                .compile(tier)
                .maxMemory(MAX_MEMORY)
                .timeout(Duration.ofMinutes(1)));
    agent = ((ScriptValue) engine.eval("({})")).handle().bridge().realm.agent;
  }

  /** For one call from the host. */
  Reading allocatedBy(Callable<?> call) throws Exception {
    long noted = agent.budget.bytes.noted;
    long before = THREADS.getCurrentThreadAllocatedBytes();
    call.call();
    return new Reading(THREADS.getCurrentThreadAllocatedBytes() - before, charged(noted));
  }

  Reading keptBy(Callable<?> call) throws Exception {
    long noted = agent.budget.bytes.noted;
    long before = liveBytes();
    call.call();
    return new Reading(liveBytes() - before, charged(noted));
  }

  private long charged(long notedBefore) {
    return agent.budget.bytes.spent() + agent.budget.bytes.noted - notedBefore;
  }

  /** The thread's own time, without the collector's pauses and other processes. */
  static long runningNanos() {
    return THREADS.getCurrentThreadCpuTime();
  }

  static long liveBytes() {
    System.gc();
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP) {
        bytes += pool.getCollectionUsage().getUsed();
      }
    }
    return bytes;
  }
}
