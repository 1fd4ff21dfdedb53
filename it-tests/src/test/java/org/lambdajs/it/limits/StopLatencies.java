package org.lambdajs.it.limits;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ScriptStoppedException;

/**
 * Measures how long after its deadline each kind of runaway script is stopped, and that loading on
 * first use stops none.
 */
public final class StopLatencies {
  private static final Duration TIMEOUT = Duration.ofMillis(200);
  private static final int RUNS = 3;
  private static final double PROMISED_MILLIS = 50;

  /** The second leaves out the collector's pauses, which the promise doesn't cover. */
  private record Delay(double millis, double unpausedMillis) {}

  /** A look at the clock and at the sum of the collector's pauses. */
  private record Moment(long nanos, long pausedMillis) {
    static Moment now() {
      return new Moment(
          System.nanoTime(),
          ManagementFactory.getGarbageCollectorMXBeans().stream()
              .mapToLong(GarbageCollectorMXBean::getCollectionTime)
              .sum());
    }
  }

  /** A host's method that takes a millisecond. */
  public static final class Database {
    public void query() {
      LockSupport.parkNanos(1_000_000);
    }
  }

  private StopLatencies() {}

  public static void main(String[] args) throws Exception {
    int faults = lateStops() + earlyStops();
    System.exit(faults == 0 ? 0 : 1);
  }

  private static int lateStops() throws ScriptException {
    System.out.println(
        "| ms after a timeout of 200 ms | first run | median of 3 more | that without the collector's pauses |\n|---|--:|--:|--:|");
    int late = 0;
    List<Samples.Sample> samples = new ArrayList<>(Samples.table("runaways.txt"));
    samples.addAll(Samples.table("slow-runaways.txt"));
    for (Samples.Sample sample : samples) {
      double first = delayOf(sample).millis;
      double[] whole = new double[RUNS];
      double[] unpaused = new double[RUNS];
      for (int i = 0; i < RUNS; i++) {
        Delay delay = delayOf(sample);
        whole[i] = delay.millis;
        unpaused[i] = delay.unpausedMillis;
      }
      late += median(unpaused) > PROMISED_MILLIS ? 1 : 0;
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %.1f |%n",
          sample,
          first,
          median(whole),
          median(unpaused));
    }
    System.out.println(
        "\nA negative figure is work that was refused. Over 50 ms without pauses: " + late + "\n");
    return late;
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  private static Delay delayOf(Samples.Sample sample) throws ScriptException {
    ScriptEngine engine = Samples.silentEngine(LambdaJsEngineFactory.builder().timeout(TIMEOUT));
    engine.put("database", new Database());
    Moment start = Moment.now();
    CompletableFuture<Moment> atDeadline =
        CompletableFuture.supplyAsync(
            Moment::now,
            CompletableFuture.delayedExecutor(
                TIMEOUT.toMillis(), TimeUnit.MILLISECONDS, Runnable::run));
    try {
      engine.eval(sample.script());
    } catch (ScriptStoppedException stop) {
      Moment end = Moment.now();
      Moment due = atDeadline.getNow(end);
      long deadline = start.nanos + TIMEOUT.toNanos();
      // A pause that spans the deadline holds up the look at it too.
      double spanning =
          Math.min(
              Math.max(due.nanos - deadline, 0) / 1e6,
              (double) (due.pausedMillis - start.pausedMillis));
      double millis = (end.nanos - deadline) / 1e6;
      return new Delay(millis, millis - spanning - (end.pausedMillis - due.pausedMillis));
    }
    throw new AssertionError(sample + " ended by itself");
  }

  private static int earlyStops() throws IOException, InterruptedException {
    System.out.printf(
        "| the first script of a JVM | with a timeout of %d ms |%n|---|---|%n",
        FirstUses.TIMEOUT.toMillis());
    int stopped = 0;
    List<Samples.Sample> samples = Samples.table("first-uses.txt");
    for (int i = 0; i < samples.size(); i++) {
      String outcome = String.join(" ", OwnJvm.run(FirstUses.class, String.valueOf(i)));
      stopped += outcome.equals(FirstUses.PASSED) ? 0 : 1;
      System.out.println("| " + samples.get(i) + " | " + outcome + " |");
    }
    System.out.println();
    return stopped;
  }
}
