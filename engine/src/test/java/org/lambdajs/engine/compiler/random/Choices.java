package org.lambdajs.engine.compiler.random;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Expands the templates of a grammar, with choices that follow from a seed. */
final class Choices {
  /** Below this depth only the first alternative of a rule is taken, which must end. */
  private static final int MAX_DEPTH = 5;

  private final Random random;
  private final Map<String, List<String>> rules = new HashMap<>();
  private int names;

  /**
   * A line {@code name:} starts a rule, and each line after it is an alternative, with an optional
   * weight in front as in {@code 3 *}. Each seed leaves some alternatives out, so that the others
   * meet more often.
   */
  Choices(long seed, String grammar) {
    random = new Random(new SplittableRandom(seed).nextLong());
    List<String> alternatives = new ArrayList<>();
    for (String line : grammar.lines().filter(text -> !text.isBlank()).toList()) {
      if (!line.startsWith(" ")) {
        alternatives = new ArrayList<>();
        rules.put(line.substring(0, line.indexOf(':')), alternatives);
      } else if (alternatives.isEmpty() || random.nextInt(3) > 0) {
        String text = line.strip();
        boolean weighted = text.matches("\\d+ \\* .*");
        int weight = weighted ? Integer.parseInt(text.substring(0, text.indexOf(' '))) : 1;
        String template = weighted ? text.substring(text.indexOf('*') + 2) : text;
        alternatives.addAll(Collections.nCopies(weight, template));
      }
    }
  }

  /**
   * Replaces each {@code «rule»} with one of its alternatives, each {@code «a¦b»} with one of its
   * parts, and {@code §} with a number that is new for each template.
   */
  String expand(String template) {
    return expand(template, 0);
  }

  private String expand(String template, int depth) {
    String text = template.replace("§", Integer.toString(names++));
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (int open = text.indexOf('«'); open >= 0; open = text.indexOf('«', from)) {
      int close = text.indexOf('»', open);
      result.append(text, from, open).append(choose(text.substring(open + 1, close), depth));
      from = close + 1;
    }
    return result.append(text, from, text.length()).toString();
  }

  private String choose(String rule, int depth) {
    if (rule.contains("¦")) {
      String[] parts = rule.split("¦", -1);
      return parts[random.nextInt(parts.length)];
    }
    List<String> alternatives = requireNonNull(rules.get(rule), rule);
    boolean ends = depth + random.nextInt(3) > MAX_DEPTH && alternatives.get(0).contains("«");
    return expand(alternatives.get(ends ? 0 : random.nextInt(alternatives.size())), depth + 1);
  }
}
