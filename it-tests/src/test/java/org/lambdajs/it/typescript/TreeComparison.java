package org.lambdajs.it.typescript;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.CodeCache;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.syntax.AstPrinter;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ParseOptions;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.engine.syntax.ast.Statement;

/**
 * The program behind {@code bin/compare-typescript}. Its argument is a folder in which each {@code
 * name.ts} has the compiler's output beside it as {@code name.js}.
 */
public final class TreeComparison {
  private static final int TIMING_ROUNDS = 15;
  private static final ParseOptions TYPESCRIPT = ParseOptions.DEFAULT.withTypeScript();

  private TreeComparison() {}

  public static void main(String[] arguments) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of(arguments[0]))) {
      files = all.filter(file -> file.toString().endsWith(".ts")).sorted().toList();
    }
    List<String> sources = new ArrayList<>();
    List<String> outputs = new ArrayList<>();
    long lines = 0;
    for (Path file : files) {
      String source = Files.readString(file);
      String output = Files.readString(Path.of(file.toString().replaceFirst("ts$", "js")));
      lines += source.lines().count();
      String difference = difference(source, output);
      if (difference == null) {
        sources.add(source);
        outputs.add(output);
      } else {
        System.out.println(file + ": " + difference);
      }
    }
    System.out.printf(
        "%d of %d files (%,d lines) give the same tree%n", sources.size(), files.size(), lines);
    printTimes("parse", sources, outputs, (options, text) -> new Parser(options).parseModule(text));
    printTimes(
        "parse and analyse",
        sources,
        outputs,
        (options, text) -> new CodeCache(options, 0, 0).module(text, null));
    System.exit(sources.size() == files.size() ? 0 : 1);
  }

  private static @Nullable String difference(String source, String output) {
    List<String> expected;
    List<String> actual;
    try {
      expected = tree(ParseOptions.DEFAULT, output);
    } catch (ParseException error) {
      return "the output does not parse: " + error.getMessage();
    }
    try {
      actual = tree(TYPESCRIPT, source);
    } catch (ParseException error) {
      return "line " + new Source(source).line(error.offset()) + ": " + error.getMessage();
    }
    int same = Arrays.mismatch(actual.toArray(), expected.toArray());
    return same < 0 ? null : "has " + excerpt(actual, same) + " for " + excerpt(expected, same);
  }

  private static List<String> excerpt(List<String> tree, int from) {
    return tree.stream().skip(from).limit(4).map(String::strip).toList();
  }

  /** Without offsets, counts, and the {@code export {}} that only marks a file as a module. */
  private static List<String> tree(ParseOptions options, String text) {
    List<String> lines = new ArrayList<>();
    for (Statement item : new Parser(options).parseModule(text).body()) {
      if (!(item instanceof Statement.ExportNamed export && export.specifiers().isEmpty())) {
        String printed = AstPrinter.print(item);
        printed
            .replaceAll(" (\\d+\\.\\.|position=|thisAssignments=)\\d+", "")
            .lines()
            .forEach(lines::add);
      }
    }
    return lines;
  }

  private static void printTimes(
      String work,
      List<String> sources,
      List<String> outputs,
      BiConsumer<ParseOptions, String> run) {
    double typed = Double.MAX_VALUE;
    double plain = Double.MAX_VALUE;
    for (int round = 0; round < TIMING_ROUNDS; round++) {
      typed = Math.min(typed, millis(() -> sources.forEach(text -> run.accept(TYPESCRIPT, text))));
      plain =
          Math.min(
              plain, millis(() -> outputs.forEach(text -> run.accept(ParseOptions.DEFAULT, text))));
    }
    System.out.printf(
        "%s: %.0f ms for the sources, %.0f ms for the output, %.2f times as long%n",
        work, typed, plain, typed / plain);
  }

  private static double millis(Runnable work) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    work.run();
    return (threads.getCurrentThreadCpuTime() - start) / 1e6;
  }
}
