package org.lambdajs.it.test262;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import org.lambdajs.engine.runtime.CompileMode;

/** Runs part of test262, and prints each failure and the pass rates. */
public final class Test262Main {
  private static final String USAGE =
      "usage: Test262Main [--mode never|always|tiered] [--threads N] [--update] [PATH...]";

  private Test262Main() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, ExecutionException {
    try {
      System.exit(run(new ArrayDeque<>(List.of(arguments))) ? 0 : 1);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage() + "\n" + USAGE);
      System.exit(2);
    }
  }

  private static boolean run(Deque<String> arguments)
      throws IOException, InterruptedException, ExecutionException {
    Checkout checkout = Checkout.locate();
    if (!checkout.exists()) {
      throw new IllegalArgumentException(checkout.adviceWhenMissing());
    }
    CompileMode mode = CompileMode.NEVER;
    int threads = 1;
    boolean update = false;
    List<String> places = new ArrayList<>();
    while (!arguments.isEmpty()) {
      String argument = arguments.remove();
      switch (argument) {
        case "--mode" ->
            mode = CompileMode.valueOf(String.valueOf(arguments.poll()).toUpperCase(Locale.ROOT));
        case "--threads" -> threads = Integer.parseInt(arguments.poll());
        case "--update" -> update = true;
        default -> places.add(argument);
      }
    }
    List<String> paths =
        (places.isEmpty() ? Checkout.FOLDERS : places)
            .stream().flatMap(place -> checkout.list(place).stream()).distinct().toList();
    List<Outcome> outcomes =
        new Suite(checkout, Expectations.excludedFeatures(), mode)
            .run(paths, threads, Test262Main::printFailure);
    System.out.print(Summary.of(outcomes));
    if (update) {
      new Expectations().update(checkout, outcomes);
    }
    return update || outcomes.stream().noneMatch(Outcome::failed);
  }

  private static void printFailure(Outcome outcome) {
    if (outcome.failed()) {
      System.out.println("FAIL " + outcome.path() + ": " + outcome.reason());
    }
  }
}
