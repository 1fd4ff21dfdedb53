package org.lambdajs.it.limits;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ScriptStoppedException;

/** Measures how long after its deadline each kind of runaway script is stopped. */
public final class StopLatencies {
  private static final Duration TIMEOUT = Duration.ofMillis(200);
  private static final int RUNS = 3;
  private static final double PROMISED_MILLIS = 50;

  private StopLatencies() {}

  public static void main(String[] args) throws ScriptException {
    System.out.println(
        "| ms after a timeout of 200 ms | first run | median of 3 more | worst of them |\n|---|--:|--:|--:|");
    int late = 0;
    for (Samples.Sample sample : Samples.table("runaways.txt")) {
      double first = latencyOf(sample);
      double[] later = new double[RUNS];
      for (int i = 0; i < RUNS; i++) {
        later[i] = latencyOf(sample);
      }
      Arrays.sort(later);
      late += later[RUNS / 2] > PROMISED_MILLIS ? 1 : 0;
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %.1f |%n",
          sample,
          first,
          later[RUNS / 2],
          later[RUNS - 1]);
    }
    System.out.println(
        "\nA negative figure is work that was refused. Medians over 50 ms: " + late + "\n");
    System.exit(late == 0 ? 0 : 1);
  }

  private static double latencyOf(Samples.Sample sample) throws ScriptException {
    ScriptEngine engine = Samples.silentEngine(LambdaJsEngineFactory.builder().timeout(TIMEOUT));
    long start = System.nanoTime();
    try {
      engine.eval(sample.script());
    } catch (ScriptStoppedException stop) {
      return (System.nanoTime() - start - TIMEOUT.toNanos()) / 1e6;
    }
    throw new AssertionError(sample + " ended by itself");
  }
}
