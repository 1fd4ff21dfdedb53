package org.lambdajs.it.benchmark.worker;

import javax.script.Invocable;

/** What a method that takes a locale and options costs, over what a reused formatter does. */
final class LocaleJobs {
  private LocaleJobs() {}

  static double ratio(Invocable script, String job, Meter meter) throws Exception {
    Object expected = script.invokeFunction("run", job, "reused");
    double reused = nanos(script, job, "reused", expected, meter);
    return nanos(script, job, "direct", expected, meter) / reused;
  }

  private static double nanos(
      Invocable script, String job, String way, Object expected, Meter meter) throws Exception {
    return meter.nanosPerCall(
        call -> {
          Object result = script.invokeFunction("run", job, way);
          if (!result.toString().equals(expected.toString())) {
            throw new IllegalStateException("the script gave " + result + ", not " + expected);
          }
        });
  }
}
