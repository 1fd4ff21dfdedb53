package org.lambdajs.it.benchmark.worker;

import java.util.List;
import javax.script.Invocable;

/**
 * Takes one measurement and prints it. Arguments: engine name, job, seconds of warm-up, seconds to
 * measure, and the scripts to evaluate first.
 */
public final class Worker {
  public static final String RESULT = "benchmark result: ";
  public static final String FAILURE = "benchmark failure: ";

  /** The job of running whatever the scripts' driver offers. */
  public static final String SUITE_PROGRAM = "suite-program";

  private Worker() {}

  public static void main(String[] arguments) {
    long start = System.nanoTime();
    try {
      double value =
          arguments[1].equals("cold-start") ? coldStart(arguments[0], start) : warm(arguments);
      System.out.println("\n" + RESULT + value);
      System.exit(0);
    } catch (Throwable e) {
      System.out.println("\n" + FAILURE + e.toString().lines().findFirst().orElse(""));
      e.printStackTrace();
      System.exit(1);
    }
  }

  /** Uses no lambda, whose bootstrap would be charged to the engine or taken off its bill. */
  private static double coldStart(String engineName, long start) throws Exception {
    new Engines(engineName).afterRule(1);
    return System.nanoTime() - start;
  }

  private static double warm(String[] arguments) throws Exception {
    Engines engines = new Engines(arguments[0]);
    Meter meter =
        new Meter(
            System::nanoTime, Double.parseDouble(arguments[2]), Double.parseDouble(arguments[3]));
    List<String> scripts = List.of(arguments).subList(4, arguments.length);
    if (SizeJobs.has(arguments[1])) {
      return SizeJobs.bytesEach(engines.loaded(scripts), arguments[1]);
    }
    RuleJobs rule = new RuleJobs(engines, meter);
    return switch (arguments[1]) {
      case SUITE_PROGRAM -> suiteProgram(engines.loaded(scripts), meter);
      case "library" -> TextJobs.library(engines, scripts);
      case "memory" -> rule.memory();
      case "fresh-engine" -> rule.freshEngine();
      case "fresh-bindings" -> rule.freshBindings();
      case "unseen-source" -> rule.unseenSource();
      case "same-bindings" -> rule.sameBindings();
      case "invoke" -> rule.invoke();
      case "plain-fresh", "plain-same" ->
          PlainJobs.ratio(arguments[1].equals("plain-fresh"), meter);
      case "two-threads" -> rule.twoThreads();
      case "checkpoint" -> CheckpointJob.speedUp(engines.create(), scripts, meter);
      case "json-message" -> TextJobs.jsonMessage(engines.loaded(scripts), meter);
      case "template" -> TextJobs.template(engines.loaded(scripts), meter);
      case "locale-number", "locale-date", "locale-compare" ->
          LocaleJobs.ratio(engines.loaded(scripts), arguments[1], meter);
      default -> throw new IllegalArgumentException("there is no job " + arguments[1]);
    };
  }

  private static double suiteProgram(Invocable driver, Meter meter) throws Exception {
    driver.invokeFunction("harnessSetUp");
    double nanos = meter.nanosPerCall(call -> driver.invokeFunction("harnessIterate"));
    driver.invokeFunction("harnessTearDown");
    return nanos;
  }
}
