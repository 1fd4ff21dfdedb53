package org.lambdajs.it.test262;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The checked-in lists: features that are left out on purpose, and tests known to fail. */
final class Expectations {
  private static final String FAILURES = "test262/known-failures.txt";
  private static final String HEADER =
      """
      # Tests that should pass and do not yet. A folder stands for all its tests that are run.
      # Test262Main --update rewrites the entries for the paths that it runs.
      """;

  private final Map<String, String> failures = read(FAILURES);

  static Set<String> excludedFeatures() {
    return read("test262/excluded-features.txt").keySet();
  }

  /** Each line has a name, then white space, then the reason. */
  private static Map<String, String> read(String resource) {
    Map<String, String> entries = new TreeMap<>();
    try (InputStream in = requireNonNull(Expectations.class.getResourceAsStream("/" + resource))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split("\\s+", 2))
          .forEach(parts -> entries.put(parts[0], parts[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  /** A line for each new failure and each unexpected pass. */
  List<String> surprises(List<Outcome> outcomes) {
    List<String> surprises = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      boolean listed = entryFor(outcome.path()) != null;
      if (outcome.failed() && !listed) {
        surprises.add(outcome.path() + " fails: " + outcome.reason());
      } else if (outcome.passed() && listed) {
        surprises.add(outcome.path() + " passes: take it off " + FAILURES);
      }
    }
    return surprises;
  }

  private @Nullable String entryFor(String path) {
    return placesOf(path).stream().filter(failures::containsKey).findFirst().orElse(null);
  }

  /** The folders that hold a test, outermost first, and then the test itself. */
  private static List<String> placesOf(String path) {
    List<String> places = new ArrayList<>();
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      places.add(path.substring(0, slash + 1));
    }
    places.add(path);
    return places;
  }

  /** Rewrites the list for the tests that ran. An entry that stays keeps its reason. */
  void update(Checkout checkout, List<Outcome> outcomes) throws IOException {
    Set<String> notAllFailing = new HashSet<>();
    Set<String> unvisited = new HashSet<>(checkout.list(""));
    Map<String, String> updated = new TreeMap<>(failures);
    for (Outcome outcome : outcomes) {
      unvisited.remove(outcome.path());
      placesOf(outcome.path()).forEach(updated::remove);
      if (outcome.passed()) {
        notAllFailing.addAll(placesOf(outcome.path()));
      }
    }
    for (String path : unvisited) {
      String entry = entryFor(path);
      notAllFailing.addAll(placesOf(path));
      if (entry != null && !updated.containsKey(entry)) {
        updated.put(path, failures.get(entry));
      }
    }
    for (Outcome outcome : outcomes) {
      if (outcome.failed()) {
        String place =
            placesOf(outcome.path()).stream()
                .filter(candidate -> !notAllFailing.contains(candidate))
                .findFirst()
                .orElseThrow();
        updated.putIfAbsent(place, failures.getOrDefault(place, outcome.reason()));
      }
    }
    StringBuilder text = new StringBuilder(HEADER);
    updated.forEach((place, reason) -> text.append(place).append("  ").append(reason).append('\n'));
    Path module = Path.of(Files.isDirectory(Path.of("it-tests")) ? "it-tests" : ".");
    Files.writeString(module.resolve("src/test/resources").resolve(FAILURES), text);
  }
}
