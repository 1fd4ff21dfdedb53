package org.lambdajs.engine.builtins.temporal;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;

/** #sec-temporal-objects */
@Builtins(value = "Temporal", tag = "Temporal")
@Link(name = "Duration", to = Intrinsic.TEMPORAL_DURATION)
@Link(name = "Instant", to = Intrinsic.TEMPORAL_INSTANT)
@Link(name = "PlainDate", to = Intrinsic.TEMPORAL_DATE)
@Link(name = "PlainDateTime", to = Intrinsic.TEMPORAL_DATE_TIME)
@Link(name = "PlainMonthDay", to = Intrinsic.TEMPORAL_MONTH_DAY)
@Link(name = "PlainTime", to = Intrinsic.TEMPORAL_TIME)
@Link(name = "PlainYearMonth", to = Intrinsic.TEMPORAL_YEAR_MONTH)
@Link(name = "ZonedDateTime", to = Intrinsic.TEMPORAL_ZONED)
@Link(name = "Now", to = Intrinsic.TEMPORAL_NOW)
final class TemporalNamespace {
  private TemporalNamespace() {}
}
