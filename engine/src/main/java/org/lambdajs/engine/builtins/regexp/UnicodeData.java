package org.lambdajs.engine.builtins.regexp;

import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Progress;

/** The tables that patterns load once for the process. */
public final class UnicodeData {
  private static final FirstUse PROPERTIES = new FirstUse(64);
  private static final FirstUse CASES = new FirstUse(64);

  private UnicodeData() {}

  /** Comes before a pattern is parsed. */
  public static void expect(String pattern, String flags, Progress progress) {
    if (pattern.contains("\\p{") || pattern.contains("\\P{")) {
      progress.expect(PROPERTIES);
    }
    if (flags.contains("i")) {
      progress.expect(CASES);
    }
  }
}
