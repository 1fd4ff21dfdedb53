package org.lambdajs.engine.builtins.temporal.format;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * What a text says. One without a year has 1972, one without a day has the first, and one without a
 * date has 1972-01-01.
 *
 * @param utc whether the time ends in {@code Z}
 */
public record Timestamp(
    LocalDate date,
    @Nullable LocalTime time,
    boolean utc,
    @Nullable Offset offset,
    @Nullable String zone,
    @Nullable String calendar) {
  public LocalDateTime dateTime() {
    return date.atTime(time == null ? LocalTime.MIDNIGHT : time);
  }
}
