package org.lambdajs.engine.builtins.date;

import java.time.LocalDate;

/** The parts of a time value. */
enum DateField {
  YEAR(0, 3),
  /** From 0. */
  MONTH(1, 2),
  DAY(2, 1),
  HOUR(3, 4),
  MINUTE(4, 3),
  SECOND(5, 2),
  MILLISECOND(6, 1),
  /** From 0, which is Sunday. It follows from the others. */
  WEEKDAY(-1, 0);

  private static final int WEEKDAY_OF_EPOCH = 4;

  /** Its index in the arrays of {@link TimeValues}. */
  final int position;

  /** How many fields, from this one on, its setter takes. */
  final int settable;

  DateField(int position, int settable) {
    this.position = position;
    this.settable = settable;
  }

  int of(long time) {
    long day = Math.floorDiv(time, TimeValues.DAY);
    int inDay = Math.floorMod(time, TimeValues.DAY);
    return switch (this) {
      case YEAR -> LocalDate.ofEpochDay(day).getYear();
      case MONTH -> LocalDate.ofEpochDay(day).getMonthValue() - 1;
      case DAY -> LocalDate.ofEpochDay(day).getDayOfMonth();
      case HOUR -> inDay / TimeValues.HOUR;
      case MINUTE -> inDay % TimeValues.HOUR / TimeValues.MINUTE;
      case SECOND -> inDay % TimeValues.MINUTE / TimeValues.SECOND;
      case MILLISECOND -> inDay % TimeValues.SECOND;
      case WEEKDAY -> Math.floorMod(day + WEEKDAY_OF_EPOCH, 7);
    };
  }
}
