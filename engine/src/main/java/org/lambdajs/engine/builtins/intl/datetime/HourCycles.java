package org.lambdajs.engine.builtins.intl.datetime;

import java.util.List;

/** The ways to number hours, and their letters in patterns. */
public final class HourCycles {
  private static final String LETTERS = "KhHk";
  private static final List<String> NAMES = List.of("h11", "h12", "h23", "h24");

  private HourCycles() {}

  public static String ofLetter(char letter) {
    return NAMES.get(LETTERS.indexOf(letter));
  }

  static char letterOf(String cycle) {
    return LETTERS.charAt(NAMES.indexOf(cycle));
  }

  static boolean isName(String text) {
    return NAMES.contains(text);
  }

  static boolean hasTwelveHours(String cycle) {
    return cycle.startsWith("h1");
  }
}
