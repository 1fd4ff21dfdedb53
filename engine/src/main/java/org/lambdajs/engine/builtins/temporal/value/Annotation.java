package org.lambdajs.engine.builtins.temporal.value;

import org.lambdajs.engine.builtins.temporal.calendar.Calendar;

/** Whether a text ends with its calendar or zone in brackets. */
public enum Annotation {
  AUTO,
  NEVER,
  CRITICAL,
  ALWAYS;

  String of(Calendar calendar) {
    return this == AUTO && calendar == Calendar.ISO ? "" : of("u-ca=" + calendar.id);
  }

  String of(String body) {
    return this == NEVER ? "" : (this == CRITICAL ? "[!" : "[") + body + "]";
  }

  /** Whether a year-month or month-day is written with the rest of its ISO date. */
  boolean needsWholeDate(Calendar calendar) {
    return this == ALWAYS || this == CRITICAL || calendar != Calendar.ISO;
  }
}
