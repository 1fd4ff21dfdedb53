package org.lambdajs.it.node;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.lambdajs.Compilation;

/** The program behind {@code bin/compare-node}. */
public final class CompareWithNode {
  private static final int MIN_PERCENT = 97;
  private static final int SHOWN_LENGTH = 400;
  private static final int SHOWN_CASES = 10;

  /** A dependency in {@code package.json}. */
  private static final Pattern PINNED = Pattern.compile("\"(.+)\": \"\\d");

  /** Installed because another package asks for it as a peer. */
  private static final String PEER = "fp-ts";

  private CompareWithNode() {}

  /** The arguments are the command, the folder of its scripts, and its own arguments. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[1]);
    List<String> rest = List.of(args).subList(2, args.length);
    boolean agrees =
        switch (args[0]) {
          case "packages" -> comparePackages(folder, rest);
          case "modules" ->
              compareModules(folder, rest.isEmpty() ? List.of(GeneratedCases.RECORDED_SEED) : rest);
          default -> record(folder);
        };
    System.exit(agrees ? 0 : 1);
  }

  private static boolean comparePackages(Path folder, List<String> chosen)
      throws IOException, InterruptedException {
    List<String> names =
        PINNED
            .matcher(Files.readString(folder.resolve("package.json")))
            .results()
            .map(match -> match.group(1))
            .filter(name -> !name.equals(PEER) && (chosen.isEmpty() || chosen.contains(name)))
            .toList();
    int agreeing = 0;
    for (String name : names) {
      Path script = folder.resolve("run.mjs");
      String expected = Runs.inNode(script, Map.of("JOB", name));
      String actual = Runs.here(script, Map.of("JOB", name), Compilation.TIERED);
      if (actual.equals(expected)) {
        agreeing++;
      } else {
        show(name, expected, actual);
      }
    }
    System.out.println(agreeing + " of " + names.size() + " packages agree with Node");
    return !names.isEmpty() && agreeing * 100 >= names.size() * MIN_PERCENT;
  }

  private static boolean compareModules(Path folder, List<String> seeds)
      throws IOException, InterruptedException {
    int cases = 0;
    int differences = 0;
    for (String seed : seeds) {
      for (String name : GeneratedCases.SCRIPTS) {
        Path script = folder.resolve(name + ".js");
        List<String> expected = Runs.inNode(script, Map.of("SEED", seed)).lines().toList();
        List<String> actual =
            Runs.here(script, Map.of("SEED", seed), Compilation.TIERED).lines().toList();
        String group = "";
        for (int i = 0; i < expected.size(); i++) {
          String line = i < actual.size() ? actual.get(i) : "(the end)";
          if (expected.get(i).startsWith("# ")) {
            group = name + ".js, seed " + seed + " " + expected.get(i);
          } else {
            cases++;
          }
          if (!line.equals(expected.get(i)) && differences++ < SHOWN_CASES) {
            show(group, expected.get(i), line);
          }
        }
      }
    }
    System.out.println(differences + " of " + cases + " cases differ from Node");
    return differences == 0;
  }

  private static boolean record(Path folder) throws IOException, InterruptedException {
    for (String name : GeneratedCases.SCRIPTS) {
      String output =
          Runs.inNode(folder.resolve(name + ".js"), Map.of("SEED", GeneratedCases.RECORDED_SEED));
      Files.writeString(folder.resolve(name + ".txt"), GeneratedCases.summary(output));
    }
    return true;
  }

  private static void show(String title, String expected, String actual) {
    System.out.printf("%s%n  node: %s%n  ours: %s%n", title, start(expected), start(actual));
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), SHOWN_LENGTH)).strip();
  }
}
