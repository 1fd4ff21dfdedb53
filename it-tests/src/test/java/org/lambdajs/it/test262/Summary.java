package org.lambdajs.it.test262;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The pass rates of a run. */
final class Summary {
  private Summary() {}

  static String of(List<Outcome> outcomes) {
    Map<String, List<Outcome>> folders =
        outcomes.stream()
            .collect(
                Collectors.groupingBy(
                    outcome -> outcome.path().substring(0, outcome.path().indexOf('/') + 1),
                    TreeMap::new,
                    Collectors.toList()));
    StringBuilder text = new StringBuilder();
    folders.forEach(
        (folder, members) -> {
          text.append(line(folder, members, Outcome::ran));
          if (folder.equals("language/")) {
            Predicate<Outcome> plain = outcome -> outcome.ran() && !outcome.needsModulesOrUsing();
            text.append(line("  less modules, import() and using", members, plain));
          }
        });
    if (folders.size() > 1) {
      text.append(line("all", outcomes, Outcome::ran));
    }
    if (!outcomes.stream().allMatch(Outcome::ran)) {
      text.append(line("all, with excluded features as failures", outcomes, outcome -> true));
    }
    return text.toString();
  }

  private static String line(String title, List<Outcome> outcomes, Predicate<Outcome> counts) {
    long total = outcomes.stream().filter(counts).count();
    long passed = outcomes.stream().filter(counts).filter(Outcome::passed).count();
    return String.format(
        Locale.ROOT,
        "%-40s %6d of %6d pass (%.2f%%)%n",
        title,
        passed,
        total,
        total == 0 ? 100 : 100.0 * passed / total);
  }
}
