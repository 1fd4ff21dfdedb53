package org.lambdajs.engine.builtins.intl.tag;

import java.util.List;
import java.util.Locale;

/** The forms of the pieces of a language tag, in either case. */
public final class Subtags {
  /**
   * Ten times the longest tag in use. ICU4J's work on a tag is not linear, and can't be stopped.
   */
  public static final int MAX_TAG_LENGTH = 1_000;

  private Subtags() {}

  public static boolean isLanguage(String text) {
    return isLetters(text, 2, 8) && text.length() != 4;
  }

  public static boolean isScript(String text) {
    return isLetters(text, 4, 4);
  }

  public static boolean isRegion(String text) {
    return isLetters(text, 2, 2) || (text.length() == 3 && text.chars().allMatch(Subtags::isDigit));
  }

  public static boolean isVariant(String text) {
    return isAlphanumeric(text, 4, 8) && (text.length() > 4 || isDigit(text.charAt(0)));
  }

  /** The value of a keyword, such as {@code islamic-civil}. */
  public static boolean isType(String text) {
    return text.length() <= MAX_TAG_LENGTH
        && split(text).stream().allMatch(part -> isAlphanumeric(part, 3, 8));
  }

  public static boolean isLetters(String text, int shortest, int longest) {
    return text.length() >= shortest
        && text.length() <= longest
        && text.chars().allMatch(Subtags::isLetter);
  }

  static boolean isAlphanumeric(String text, int shortest, int longest) {
    return text.length() >= shortest
        && text.length() <= longest
        && text.chars().allMatch(c -> isLetter(c) || isDigit(c));
  }

  public static List<String> split(String text) {
    return List.of(text.split("-", -1));
  }

  public static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static String upperCase(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  public static String titleCase(String text) {
    return text.isEmpty() ? text : upperCase(text.substring(0, 1)) + lowerCase(text.substring(1));
  }

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
