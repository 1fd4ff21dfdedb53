package org.lambdajs.it.limits;

import java.util.List;
import javax.script.ScriptException;
import org.lambdajs.LambdaJsEngineFactory;

/** Prints each script that leaves memory in the process after its engine has gone. */
public final class Leaks {
  private static final int ROUNDS = 2;
  private static final int LOOKS = 5;
  private static final long NOISE_BYTES = 400_000;

  private Leaks() {}

  public static void main(String[] args) throws ScriptException {
    List<Samples.Sample> samples = Samples.table("leaks.txt");
    for (Samples.Sample sample : samples) {
      // The first round may fill what is bounded.
      run(sample, 0);
      long before = settledBytes(sample, -1);
      for (int round = 1; round <= ROUNDS; round++) {
        run(sample, round);
      }
      long left = Long.MAX_VALUE;
      // The JVM tells caches of their dead keys on a thread of its own, which may lag.
      for (int look = 0; look < LOOKS && left > NOISE_BYTES; look++) {
        left = settledBytes(sample, -2 - look) - before;
      }
      if (left > NOISE_BYTES) {
        System.out.println(sample + " leaves " + left + " bytes");
      }
    }
    System.out.println("Ran " + samples.size());
  }

  /**
   * A soft reference outlasts one collection, and a cache drops its dead keys when it is next used.
   */
  private static long settledBytes(Samples.Sample sample, int round) throws ScriptException {
    Scales.liveBytes();
    Scales.liveBytes();
    run(sample, round);
    Scales.liveBytes();
    return Scales.liveBytes();
  }

  private static void run(Samples.Sample sample, int round) throws ScriptException {
    Samples.silentEngine(LambdaJsEngineFactory.builder())
        .eval(
            """
            function repeat(count, body) {
              for (let i = 0; i < (%1$d < 0 ? 1 : count); i++) {
                try {
                  body(String(2e7 + %1$d * count + i));
                } catch (refused) {
                  if (!/no Java class|limit for such locales/.test(refused)) throw refused;
                }
              }
            }
            %2$s"""
                .formatted(round, sample.script()));
  }
}
