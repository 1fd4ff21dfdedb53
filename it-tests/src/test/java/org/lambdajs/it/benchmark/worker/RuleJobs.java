package org.lambdajs.it.benchmark.worker;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;

/** The ways in which an application runs a {@link Rule}. Times are nanoseconds for a call. */
final class RuleJobs {
  /** Enough that the heap's own noise is small beside engines of a few kilobytes. */
  private static final int ENGINES_KEPT = 200;

  /** These load the classes and fill the caches that all engines share. */
  private static final int ENGINES_DROPPED = 20;

  private final Engines engines;
  private final Meter meter;

  RuleJobs(Engines engines, Meter meter) {
    this.engines = engines;
    this.meter = meter;
  }

  /** Bytes for one more engine. */
  double memory() throws ScriptException, InterruptedException {
    for (int i = 0; i < ENGINES_DROPPED; i++) {
      engines.afterRule(i);
    }
    ScriptEngine[] kept = new ScriptEngine[ENGINES_KEPT];
    long before = liveHeap();
    for (int i = 0; i < kept.length; i++) {
      kept[i] = engines.afterRule(i);
    }
    long after = liveHeap();
    Reference.reachabilityFence(kept);
    return (double) (after - before) / kept.length;
  }

  double freshEngine() throws Exception {
    return meter.nanosPerCall(engines::afterRule);
  }

  double freshBindings() throws Exception {
    CompiledScript rule = compile();
    return meter.nanosPerCall(
        call -> {
          Bindings bindings = Rule.bind(engines.open(new SimpleBindings()), call);
          Rule.check(rule.eval(bindings), Rule.fee(call));
        });
  }

  double unseenSource() throws Exception {
    ScriptEngine engine = engines.create();
    Bindings bindings = Rule.bind(engine.getBindings(ScriptContext.ENGINE_SCOPE), 0);
    return meter.nanosPerCall(
        call -> {
          bindings.put("fee", Rule.fee(call));
          Rule.check(engine.eval(Rule.SCRIPT + " + " + call), Rule.fee(call) + call);
        });
  }

  double sameBindings() throws Exception {
    return meter.nanosPerCall(onOwnBindings(compile()));
  }

  double invoke() throws Exception {
    ScriptEngine engine = engines.create();
    engine.eval(Rule.FUNCTION);
    Invocable functions = (Invocable) engine;
    return meter.nanosPerCall(
        call -> {
          int fee = Rule.fee(call);
          Rule.check(functions.invokeFunction("rule", Rule.LINES, Rule.TIER, fee), fee);
        });
  }

  /** The throughput of two threads over that of one, after both have warmed up. */
  double twoThreads() throws Exception {
    CompiledScript rule = compile();
    List<Callable<Void>> warmUps = new ArrayList<>();
    List<Callable<Double>> measurements = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Meter own = meter.copy();
      Meter.Task task = onOwnBindings(rule);
      warmUps.add(
          () -> {
            own.warmUp(task);
            return null;
          });
      measurements.add(() -> own.measure(task));
    }
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try {
      for (Future<Void> warmUp : threads.invokeAll(warmUps)) {
        warmUp.get();
      }
      double nanosAlone = threads.submit(measurements.get(0)).get();
      double speedUp = 0;
      for (Future<Double> nanos : threads.invokeAll(measurements)) {
        speedUp += nanosAlone / nanos.get();
      }
      return speedUp;
    } finally {
      threads.shutdown();
    }
  }

  private CompiledScript compile() throws ScriptException {
    return ((Compilable) engines.create()).compile(Rule.SCRIPT);
  }

  private Meter.Task onOwnBindings(CompiledScript rule) {
    Bindings bindings = Rule.bind(engines.open(rule.getEngine().createBindings()), 0);
    return call -> {
      bindings.put("fee", Rule.fee(call));
      Rule.check(rule.eval(bindings), Rule.fee(call));
    };
  }

  /** Several collections, because what a cleaner or a weak cache lets go of dies in a later one. */
  static long liveHeap() throws InterruptedException {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      Thread.sleep(50);
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }
}
