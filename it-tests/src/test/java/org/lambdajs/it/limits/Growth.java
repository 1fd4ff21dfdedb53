package org.lambdajs.it.limits;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;

/** Measures time and allocation at a usual size and at ten times that. */
public final class Growth {
  private static final int USUAL_SIZE = 20_000;
  private static final int RUNS = 4;

  /**
   * Linear work gives 10, and somewhat more once it leaves the caches. Quadratic work gives 100.
   */
  private static final double MAX_RATIO = 35;

  /** "Aa" and "BB" have the same hash in Java, and so have all texts of as many of them. */
  private static final String COLLIDING =
      """
      const colliding = (n) => Array.from({ length: n }, (_, i) =>
          i.toString(2).padStart(18, "0").replaceAll("0", "Aa").replaceAll("1", "BB"));
      """;

  private record Cost(double millis, double megabytes) {}

  private Growth() {}

  public static void main(String[] args) throws ScriptException {
    System.out.println(
        "| | ms at n = 20,000 | ms at 200,000 | ratio | MB allocated | MB at 200,000 | ratio |\n|---|--:|--:|--:|--:|--:|--:|");
    int steep = 0;
    for (Samples.Sample sample : Samples.table("growth.txt")) {
      ScriptEngine engine = Samples.silentEngine(LambdaJsEngineFactory.builder());
      engine.eval(COLLIDING + "function prepare(n) { " + sample.script() + " }");
      Cost large = costOf(engine, 10 * USUAL_SIZE);
      Cost usual = costOf(engine, USUAL_SIZE);
      double time = large.millis / usual.millis;
      double memory = large.megabytes / usual.megabytes;
      steep += Math.max(time, memory) > MAX_RATIO ? 1 : 0;
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %.1f | %.1f | %.1f | %.1f |%n",
          sample,
          usual.millis,
          large.millis,
          time,
          usual.megabytes,
          large.megabytes,
          memory);
    }
    System.out.println(
        "\nTimes are the thread's own, without the collector's. Ratios over 35: " + steep + "\n");
    System.exit(steep == 0 ? 0 : 1);
  }

  /** The least of some runs. */
  private static Cost costOf(ScriptEngine engine, int size) throws ScriptException {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    engine.eval("var run = prepare(" + size + ")");
    long nanos = Long.MAX_VALUE;
    long bytes = Long.MAX_VALUE;
    for (int i = 0; i < RUNS; i++) {
      long allocated = threads.getCurrentThreadAllocatedBytes();
      long start = threads.getCurrentThreadCpuTime();
      engine.eval("void run()");
      nanos = Math.min(nanos, threads.getCurrentThreadCpuTime() - start);
      bytes = Math.min(bytes, threads.getCurrentThreadAllocatedBytes() - allocated);
    }
    return new Cost(nanos / 1e6, bytes / 1e6);
  }
}
