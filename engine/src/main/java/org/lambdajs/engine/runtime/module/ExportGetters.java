package org.lambdajs.engine.runtime.module;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.Closure;

/** Tells from source text which getters among the exports of CommonJS an import reads. */
final class ExportGetters {
  /** A getter that only returns a variable or a property of one, as compilers write exports. */
  private static final Pattern FORWARDING =
      Pattern.compile(
          "[^(]*+\\(\\s*+\\)\\s*+(=>\\s*+)?(\\{\\s*+return\\b\\s*+)?"
              + "[\\w$]++(\\.[\\w$]++|\\[(['\"][^'\"]*+['\"]|[\\w$]++)])?[\\s;}]*+");

  private static final Pattern ASSIGNED =
      Pattern.compile("\\bexports(?:\\.([\\w$]++)|\\[['\"]([^'\"\\n]*+)['\"]])\\s*+=(?!=)");

  private static final Pattern DEFINED =
      Pattern.compile("defineProperty\\(\\s*+(?:module\\.)?exports\\s*+,\\s*+['\"]([^'\"\\n]*+)");

  /** Bundlers list their exports so, in code that never runs. */
  private static final Pattern LISTED =
      Pattern.compile("\\bmodule\\.exports\\s*+=\\s*+\\{([\\w$\\s,]*+)");

  private ExportGetters() {}

  static boolean onlyForwards(@Nullable Object getter) {
    return getter instanceof Closure closure && FORWARDING.matcher(closure.sourceText()).matches();
  }

  /**
   * The names that the text exports as plain values, which Node reads whatever they are by then.
   */
  static Set<String> plainlyExported(String text) {
    Set<String> names = new HashSet<>();
    for (Matcher match = ASSIGNED.matcher(text); match.find(); ) {
      names.add(match.group(match.group(1) != null ? 1 : 2));
    }
    for (Matcher match = LISTED.matcher(text); match.find(); ) {
      Pattern.compile(",").splitAsStream(match.group(1)).map(String::strip).forEach(names::add);
    }
    for (Matcher match = DEFINED.matcher(text); match.find(); ) {
      names.remove(match.group(1));
    }
    return names;
  }
}
