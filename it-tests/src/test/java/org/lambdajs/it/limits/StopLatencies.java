package org.lambdajs.it.limits;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ScriptStoppedException;

/** Measures how long after its deadline each kind of runaway script is stopped. */
public final class StopLatencies {
  private static final Duration TIMEOUT = Duration.ofMillis(200);
  private static final int RUNS = 3;
  private static final double PROMISED_MILLIS = 50;

  /** The second leaves out the time that the collector or other processes had. */
  private record Delay(double millis, double runningMillis) {}

  private StopLatencies() {}

  public static void main(String[] args) throws ScriptException {
    System.out.println(
        "| ms after a timeout of 200 ms | first run | median of 3 more | the most that the thread ran in them |\n|---|--:|--:|--:|");
    int late = 0;
    for (Samples.Sample sample : Samples.table("runaways.txt")) {
      double first = delayOf(sample).millis;
      double[] later = new double[RUNS];
      double running = 0;
      for (int i = 0; i < RUNS; i++) {
        Delay delay = delayOf(sample);
        later[i] = delay.millis;
        running = Math.max(running, delay.runningMillis);
      }
      Arrays.sort(later);
      late += later[RUNS / 2] > PROMISED_MILLIS ? 1 : 0;
      System.out.printf(
          Locale.ROOT, "| %s | %.1f | %.1f | %.1f |%n", sample, first, later[RUNS / 2], running);
    }
    System.out.println(
        "\nA negative figure is work that was refused. Medians over 50 ms: " + late + "\n");
    System.exit(late == 0 ? 0 : 1);
  }

  @SuppressWarnings("deprecation") // Its successor needs JDK 19.
  private static Delay delayOf(Samples.Sample sample) throws ScriptException {
    ScriptEngine engine = Samples.silentEngine(LambdaJsEngineFactory.builder().timeout(TIMEOUT));
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long thread = Thread.currentThread().getId();
    CompletableFuture<Long> ranByDeadline =
        CompletableFuture.supplyAsync(
            () -> threads.getThreadCpuTime(thread),
            CompletableFuture.delayedExecutor(
                TIMEOUT.toMillis(), TimeUnit.MILLISECONDS, Runnable::run));
    long start = System.nanoTime();
    try {
      engine.eval(sample.script());
    } catch (ScriptStoppedException stop) {
      long nanos = System.nanoTime() - start - TIMEOUT.toNanos();
      long ran = threads.getCurrentThreadCpuTime();
      return new Delay(nanos / 1e6, (ran - ranByDeadline.getNow(ran)) / 1e6);
    }
    throw new AssertionError(sample + " ended by itself");
  }
}
