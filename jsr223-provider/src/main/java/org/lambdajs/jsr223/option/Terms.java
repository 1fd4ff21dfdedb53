package org.lambdajs.jsr223.option;

import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lambdajs.Usage;
import org.lambdajs.engine.runtime.Limits;

/** The options that the attributes of one evaluation can replace. */
public record Terms(
    Limits limits,
    @Nullable Clock clock,
    @Nullable ZoneId timeZone,
    @Nullable Locale locale,
    @Nullable Executor executor,
    @Nullable Usage usage,
    @Nullable Object tenant) {
  static final Terms NONE = new Terms(Limits.NONE, null, null, null, null, null, null);

  public static final List<Option> OPTIONS =
      List.of(
          Option.TIMEOUT,
          Option.DEADLINE,
          Option.MAX_STEPS,
          Option.MAX_MEMORY,
          Option.MAX_HEAP,
          Option.CLOCK,
          Option.TIME_ZONE,
          Option.LOCALE,
          Option.EXECUTOR,
          Option.USAGE,
          Option.TENANT);

  /** These terms, less what the given options replace. */
  public Terms with(Map<Option, Object> options) {
    Usage counter = (Usage) options.getOrDefault(Option.USAGE, usage);
    return new Terms(
        new Limits(
            amount(options.get(Option.TIMEOUT), limits.timeoutNanos()),
            amount(options.get(Option.MAX_STEPS), limits.maxSteps()),
            amount(options.get(Option.MAX_MEMORY), limits.maxBytes()),
            amount(options.get(Option.DEADLINE), limits.deadlineNanos()),
            amount(options.get(Option.MAX_HEAP), limits.maxHeap()),
            counter != null),
        (Clock) options.getOrDefault(Option.CLOCK, clock),
        (ZoneId) options.getOrDefault(Option.TIME_ZONE, timeZone),
        (Locale) options.getOrDefault(Option.LOCALE, locale),
        (Executor) options.getOrDefault(Option.EXECUTOR, executor),
        counter,
        options.getOrDefault(Option.TENANT, tenant));
  }

  private static long amount(@Nullable Object value, long otherwise) {
    if (value instanceof Duration time) {
      return TimeUnit.NANOSECONDS.convert(time);
    }
    return value instanceof Long amount ? amount : otherwise;
  }

  /** These terms, with no limit above the given ones. */
  public Terms within(Limits ceiling) {
    return new Terms(limits.within(ceiling), clock, timeZone, locale, executor, usage, tenant);
  }
}
