package org.lambdajs.it.fuzz;

/** The input is a pattern, its flags and a subject, with tabs between them. */
public final class PatternFuzzer {
  private static final Check CHECK = new Check("pattern.js");

  private PatternFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    CHECK.run(Check.fields(input, 3));
  }
}
