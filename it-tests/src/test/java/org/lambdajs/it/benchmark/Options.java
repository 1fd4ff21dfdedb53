package org.lambdajs.it.benchmark;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The command line, parsed. Times are in seconds. */
record Options(
    List<Contender> engines,
    List<Program> programs,
    double warmUp,
    double measure,
    double timeout,
    int runs,
    String lambdajsClassPath,
    List<String> jvmOptions) {

  static Options parse(List<String> arguments) {
    Set<Contender> engines = EnumSet.noneOf(Contender.class);
    Set<Program> programs = new LinkedHashSet<>();
    double warmUp = 20;
    double measure = 3;
    double timeout = 180;
    int runs = 1;
    String classPath = "jsr223-provider/target/lambdajs-all.jar";
    List<String> jvmOptions = new ArrayList<>();
    Iterator<String> rest = arguments.iterator();
    while (rest.hasNext()) {
      String word = rest.next();
      switch (word) {
        case "--engines" -> {
          for (String label : value(word, rest).split(",", -1)) {
            engines.add(Contender.labelled(label));
          }
        }
        case "--warmup" -> warmUp = seconds(word, value(word, rest));
        case "--measure" -> measure = seconds(word, value(word, rest));
        case "--timeout" -> timeout = seconds(word, value(word, rest));
        case "--runs" -> runs = count(word, value(word, rest));
        case "--lambdajs" -> classPath = value(word, rest);
        case "--jvm-option" -> jvmOptions.add(value(word, rest));
        default -> programs.addAll(select(word));
      }
    }
    return new Options(
        engines.isEmpty() ? List.of(Contender.values()) : List.copyOf(engines),
        programs.isEmpty() ? Program.ALL : List.copyOf(programs),
        warmUp,
        measure,
        timeout,
        runs,
        classPath,
        List.copyOf(jvmOptions));
  }

  static String usage() {
    StringBuilder text =
        new StringBuilder(
            """
            usage: bin/benchmark [OPTION]... [SUITE | SUITE/PROGRAM | PROGRAM]...
                   bin/benchmark --chart RESULTS.md > CHART.svg

            Runs everything unless told otherwise. A bare PROGRAM is that of the first suite with one.

              --engines A,B,...    the engines to run; ratios are to lambdajs, or else to the first column
              --warmup SECONDS     how long to repeat an iteration before timing it (20)
              --measure SECONDS    how long to time it (3)
              --timeout SECONDS    how much longer than that a process may take (180)
              --runs COUNT         processes for each cell, of which the median counts (1)
              --lambdajs PATH      the class path of another build of LambdaJS to measure
              --jvm-option OPTION  an option for every measured JVM, such as a profiler; repeatable

            """);
    text.append("engines: ").append(Contender.labels()).append('\n');
    for (Suite suite : Suite.values()) {
      String names = select(suite.id).stream().map(Program::name).collect(Collectors.joining(", "));
      text.append(suite.id).append(": ").append(names).append('\n');
    }
    return text.toString();
  }

  private static List<Program> select(String word) {
    if (word.startsWith("-")) {
      throw new IllegalArgumentException("there is no option " + word);
    }
    List<Program> suite = Program.ALL.stream().filter(p -> p.suite().id.equals(word)).toList();
    if (!suite.isEmpty()) {
      return suite;
    }
    for (Program program : Program.ALL) {
      if (program.id().equals(word) || program.name().equals(word)) {
        return List.of(program);
      }
    }
    throw new IllegalArgumentException("there is no suite or program '" + word + "'");
  }

  private static String value(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value");
    }
    return rest.next();
  }

  private static double seconds(String option, String text) {
    if (!text.matches("\\d{0,6}\\.?\\d{1,6}")) {
      throw new IllegalArgumentException(
          option + " needs seconds, such as 0.5, not '" + text + "'");
    }
    return Double.parseDouble(text);
  }

  private static int count(String option, String text) {
    if (!text.matches("[1-9]\\d{0,5}")) {
      throw new IllegalArgumentException(option + " needs a count from 1 up, not '" + text + "'");
    }
    return Integer.parseInt(text);
  }
}
