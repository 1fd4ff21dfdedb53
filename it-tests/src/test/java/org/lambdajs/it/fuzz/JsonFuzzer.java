package org.lambdajs.it.fuzz;

/** Any text is refused, or means what it means as source and survives a round trip. */
public final class JsonFuzzer {
  private static final Check CHECK = new Check("json.js");

  private JsonFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    CHECK.run(Check.fields(input, 1));
  }
}
