package org.lambdajs.engine.builtins.temporal.calendar;

import org.jspecify.annotations.Nullable;

/**
 * The name of a month that is the same in every year. A leap month follows the one of its number.
 */
public record MonthCode(int number, boolean leap) {
  /** Null if the text is not of the form {@code M05} or {@code M05L}. */
  public static @Nullable MonthCode parse(String text) {
    boolean leap = text.length() == 4 && text.charAt(3) == 'L';
    if ((text.length() != 3 && !leap) || text.charAt(0) != 'M') {
      return null;
    }
    int tens = text.charAt(1) - '0';
    int ones = text.charAt(2) - '0';
    boolean valid = tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 && (leap || tens + ones > 0);
    return valid ? new MonthCode(tens * 10 + ones, leap) : null;
  }

  /** Orders the months of a year. */
  int rank() {
    return number * 2 + (leap ? 1 : 0);
  }

  @Override
  public String toString() {
    return (number < 10 ? "M0" : "M") + number + (leap ? "L" : "");
  }
}
