package org.lambdajs.engine.builtins.temporal.value;

import org.lambdajs.engine.runtime.Intrinsic;

/** The classes of {@code Temporal}. */
public enum TemporalType {
  DURATION("Duration", Intrinsic.TEMPORAL_DURATION_PROTOTYPE),
  INSTANT("Instant", Intrinsic.TEMPORAL_INSTANT_PROTOTYPE),
  DATE("PlainDate", Intrinsic.TEMPORAL_DATE_PROTOTYPE),
  DATE_TIME("PlainDateTime", Intrinsic.TEMPORAL_DATE_TIME_PROTOTYPE),
  MONTH_DAY("PlainMonthDay", Intrinsic.TEMPORAL_MONTH_DAY_PROTOTYPE),
  TIME("PlainTime", Intrinsic.TEMPORAL_TIME_PROTOTYPE),
  YEAR_MONTH("PlainYearMonth", Intrinsic.TEMPORAL_YEAR_MONTH_PROTOTYPE),
  ZONED("ZonedDateTime", Intrinsic.TEMPORAL_ZONED_PROTOTYPE);

  /** Such as {@code Temporal.PlainDate}. */
  public final String className;

  final Intrinsic prototype;

  TemporalType(String name, Intrinsic prototype) {
    this.className = "Temporal." + name;
    this.prototype = prototype;
  }
}
