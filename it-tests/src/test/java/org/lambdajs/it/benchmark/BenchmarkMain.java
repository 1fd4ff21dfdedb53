package org.lambdajs.it.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The entry point behind {@code bin/benchmark}: tables go to stdout and progress to stderr. */
public final class BenchmarkMain {
  private BenchmarkMain() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (List.of(arguments).contains("--help")) {
      System.out.print(Options.usage());
      return;
    }
    // The launching script puts options of its own first.
    int last = arguments.length - 1;
    if (last > 0 && arguments[last - 1].equals("--chart")) {
      System.out.print(Chart.of(Files.readString(Path.of(arguments[last]))));
      return;
    }
    Options options;
    try {
      options = Options.parse(List.of(arguments));
    } catch (IllegalArgumentException e) {
      System.err.println("benchmark: " + e.getMessage() + "; see --help");
      System.exit(2);
      return;
    }
    Path scratch = Files.createTempDirectory("lambdajs-benchmark");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(scratch)));
    Launcher launcher = new Launcher(options, scratch);
    System.out.println(Machine.describe(options));
    for (Suite suite : Suite.values()) {
      run(suite, options, launcher, new Scripts(scratch));
    }
  }

  private static void run(Suite suite, Options options, Launcher launcher, Scripts scripts)
      throws IOException, InterruptedException {
    List<Program> programs = options.programs().stream().filter(p -> p.suite() == suite).toList();
    if (programs.isEmpty()) {
      return;
    }
    Checkout checkout = suite.checkout;
    if (checkout != null && !checkout.isPresent()) {
      System.out.println("\n**" + suite.title + " was SKIPPED:** " + checkout.advice());
      return;
    }
    Report report = new Report(suite, options.engines());
    for (Program program : programs) {
      List<Path> files = scripts.of(program);
      Map<Contender, Outcome> row = new EnumMap<>(Contender.class);
      for (Contender engine : options.engines()) {
        Outcome outcome = launcher.measure(engine, program, files);
        System.err.println(
            program.id() + " on " + engine.label + ": " + describe(program, outcome));
        row.put(engine, outcome);
      }
      report.add(program, row);
    }
    System.out.print("\n" + report.toMarkdown());
  }

  private static String describe(Program program, Outcome outcome) {
    if (outcome instanceof Outcome.Missing missing) {
      return (missing.label() + " " + missing.reason()).strip();
    }
    double value = ((Outcome.Measured) outcome).value();
    return Report.format(value / program.unit().divisor) + " " + program.unit().symbol;
  }

  private static void cleanUp(Path scratch) {
    ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    try (Stream<Path> paths = Files.walk(scratch)) {
      paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException e) {
      System.err.println("benchmark: could not remove " + scratch + ": " + e);
    }
  }
}
