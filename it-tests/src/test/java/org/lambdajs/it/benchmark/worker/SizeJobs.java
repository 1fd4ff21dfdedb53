package org.lambdajs.it.benchmark.worker;

import java.lang.ref.Reference;
import javax.script.Invocable;

/** What a script's values take on the heap. */
public final class SizeJobs {
  /** Ends the name of a job whose JVM does not compress references. */
  public static final String WIDE = "-wide";

  // Enough for tens of megabytes, beside which the heap's own noise is small.
  private static final int OBJECTS = 1_000_000;
  private static final int ARRAYS = 4_000;

  private SizeJobs() {}

  static boolean has(String job) {
    return job.startsWith("object-") || job.startsWith("doubles-");
  }

  /** The array that holds the values and the code that makes them are in both readings. */
  static double bytesEach(Invocable script, String job) throws Exception {
    String kind = job.replace(WIDE, "");
    int count = kind.startsWith("object-") ? OBJECTS : ARRAYS;
    script.invokeFunction("fill", kind, count);
    script.invokeFunction("share", count);
    long before = RuleJobs.liveHeap();
    Object length = script.invokeFunction("fill", kind, count);
    long after = RuleJobs.liveHeap();
    Reference.reachabilityFence(script);
    if (((Number) length).intValue() != count) {
      throw new IllegalStateException("the script kept " + length + " values, not " + count);
    }
    return (double) (after - before) / count;
  }
}
