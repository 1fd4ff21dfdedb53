package org.lambdajs.it.fuzz;

/** The input is a URL, its base and a value for the setters, with tabs between them. */
public final class UrlFuzzer {
  private static final Check CHECK = new Check("url.js");

  private UrlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    CHECK.run(Check.fields(input, 3));
  }
}
