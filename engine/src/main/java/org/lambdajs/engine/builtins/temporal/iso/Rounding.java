package org.lambdajs.engine.builtins.temporal.iso;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** Rounds to a multiple of so many units. */
public record Rounding(Unit unit, int increment, Direction direction) {
  /** Whether it changes nothing. */
  public boolean isExact() {
    return unit == Unit.NANOSECOND && increment == 1;
  }

  /** A day counts as 24 hours. */
  public Duration apply(Duration time) {
    return round(time, direction);
  }

  /** #sec-temporal-roundtemporalinstant */
  public Instant apply(Instant instant) {
    return Instant.EPOCH.plus(round(Nanos.between(Instant.EPOCH, instant), direction.onTimeline()));
  }

  /** Wraps around at midnight. */
  public LocalTime apply(LocalTime time) {
    return LocalTime.MIDNIGHT.plusNanos(nanoOfDay(time));
  }

  /** #sec-temporal-roundisodatetime */
  public LocalDateTime apply(LocalDateTime dateTime) {
    return dateTime.toLocalDate().atStartOfDay().plusNanos(nanoOfDay(dateTime.toLocalTime()));
  }

  /** Steps count from the start of the next larger unit, which decides what is even. */
  private long nanoOfDay(LocalTime time) {
    long nanos = time.toNanoOfDay();
    long part = unit == Unit.DAY ? nanos : nanos % (unit.nanos * unit.perLarger);
    return nanos - part + direction.round(part, unit.nanos * increment);
  }

  private Duration round(Duration time, Direction mode) {
    if (isExact()) {
      return time;
    }
    if (Nanos.fitsLong(time) && (unit != Unit.DAY || increment == 1)) {
      return Duration.ofNanos(mode.round(time.toNanos(), unit.nanos * increment));
    }
    BigInteger step = BigInteger.valueOf(unit.nanos).multiply(BigInteger.valueOf(increment));
    return Nanos.toDuration(mode.round(Nanos.of(time), step));
  }
}
