package org.lambdajs.engine.builtins.temporal.iso;

import java.time.Duration;

/** A duration as arithmetic sees it: calendar units, and an exact time. */
public record Span(long years, long months, long weeks, long days, Duration time) {
  public static final Span ZERO = of(Duration.ZERO);

  public static Span of(Duration time) {
    return new Span(0, 0, 0, 0, time);
  }

  public static Span of(long years, long months, long weeks, long days) {
    return new Span(years, months, weeks, days, Duration.ZERO);
  }

  public Span with(long newDays, Duration newTime) {
    return new Span(years, months, weeks, newDays, newTime);
  }

  public boolean hasDate() {
    return (years | months | weeks | days) != 0;
  }

  public boolean isNegative() {
    return hasDate() ? (years | months | weeks | days) < 0 : time.isNegative();
  }

  /** The time and the days together, at 24 hours a day. */
  public Duration timeWithDays() {
    return time.plusDays(days);
  }
}
