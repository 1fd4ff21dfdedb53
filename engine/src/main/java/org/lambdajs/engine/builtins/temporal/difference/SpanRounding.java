package org.lambdajs.engine.builtins.temporal.difference;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Rounding;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;

/** #sec-temporal-roundrelativeduration: rounds the span that leads from an origin to a target. */
final class SpanRounding {
  /** The two multiples of a unit between which the target lies, and where they lead. */
  private record Window(
      long count, Span near, Instant start, Span far, Instant end, boolean shifted) {}

  private final Origin origin;
  private final Span span;
  private final Instant target;
  private final int sign;

  SpanRounding(Origin origin, Span span, Instant target) {
    this.origin = origin;
    this.span = span;
    this.target = target;
    this.sign = span.isNegative() ? -1 : 1;
  }

  Span round(Unit largest, Rounding rounding) {
    if (origin.isUneven(rounding.unit())) {
      return roundUneven(largest, rounding);
    }
    return origin.zone == null ? roundEven(largest, rounding) : roundZonedTime(largest, rounding);
  }

  double total(Unit unit) {
    Window window = window(unit, 1);
    if (target.equals(window.start)) {
      return window.count;
    }
    BigInteger length = Nanos.of(Nanos.between(window.start, window.end)).abs();
    BigInteger progress = Nanos.of(Nanos.between(window.start, target));
    return Nanos.divide(length.multiply(BigInteger.valueOf(window.count)).add(progress), length);
  }

  /** #sec-temporal-nudgetocalendarunit */
  private Span roundUneven(Unit largest, Rounding rounding) {
    Window window = window(rounding.unit(), rounding.increment());
    Duration behind = Nanos.abs(Nanos.between(window.start, target));
    Duration ahead = Nanos.abs(Nanos.between(target, window.end));
    boolean odd = window.count / rounding.increment() % 2 != 0;
    boolean expands =
        !behind.isZero()
            && (ahead.isZero()
                || rounding.direction().expands(sign < 0, behind.compareTo(ahead), odd));
    Span rounded = expands ? window.far : window.near;
    if ((expands || window.shifted) && rounding.unit() != Unit.WEEK) {
      return carry(rounded, expands ? window.end : window.start, rounding.unit(), largest);
    }
    return rounded;
  }

  private Window window(Unit unit, long increment) {
    long count = unit == Unit.WEEK ? span.weeks() + span.days() / 7 : countOf(span, unit);
    long step = increment * sign;
    Window window = window(unit, count - count % increment, step, false);
    // A short month or a long day can leave the target beyond the next multiple.
    return isBeyond(target, window.end) ? window(unit, window.count + step, step, true) : window;
  }

  private Window window(Unit unit, long count, long step, boolean shifted) {
    Span near = endingWith(span, unit, count);
    Span far = endingWith(span, unit, count + step);
    return new Window(
        count, near, near.hasDate() ? reach(near) : origin.instant, far, reach(far), shifted);
  }

  /** #sec-temporal-nudgetozonedtime */
  private Span roundZonedTime(Unit largest, Rounding rounding) {
    LocalDate date = origin.dateAfter(span);
    Instant dayEnd = origin.sameTimeOn(date.plusDays(sign));
    Duration time = rounding.apply(span.time());
    Duration excess = time.minus(Nanos.between(origin.sameTimeOn(date), dayEnd));
    if (Nanos.sign(excess) == -sign) {
      return span.with(span.days(), time);
    }
    time = rounding.apply(excess);
    return carry(span.with(span.days() + sign, time), dayEnd.plus(time), Unit.DAY, largest);
  }

  /** #sec-temporal-nudgetodayortime */
  private Span roundEven(Unit largest, Rounding rounding) {
    Duration exact = span.timeWithDays();
    Duration time = DurationValue.checkTime(origin.realm, rounding.apply(exact));
    if (!largest.isDate()) {
      return Span.of(time);
    }
    long days = Nanos.wholeDays(time);
    Span rounded = span.with(days, time.minusDays(days));
    boolean gainedDays = Long.signum(days - Nanos.wholeDays(exact)) == Nanos.sign(exact);
    return gainedDays ? carry(rounded, target.plus(time.minus(exact)), Unit.DAY, largest) : rounded;
  }

  /** #sec-temporal-bubblerelativeduration: rounding up may have filled the larger units. */
  private Span carry(Span rounded, Instant reached, Unit smallest, Unit largest) {
    Span result = rounded;
    for (int i = smallest.ordinal() - 1; i >= largest.ordinal(); i--) {
      Unit unit = Unit.ALL.get(i);
      if (unit != Unit.WEEK || largest == Unit.WEEK) {
        Span next = endingWith(result, unit, countOf(result, unit) + sign);
        if (isBeyond(reach(next), reached)) {
          break;
        }
        result = next;
      }
    }
    return result;
  }

  private Instant reach(Span dates) {
    return origin.sameTimeOn(origin.dateAfter(dates));
  }

  private boolean isBeyond(Instant point, Instant limit) {
    return Integer.signum(point.compareTo(limit)) == sign;
  }

  private static long countOf(Span dates, Unit unit) {
    return switch (unit) {
      case YEAR -> dates.years();
      case MONTH -> dates.months();
      case WEEK -> dates.weeks();
      default -> dates.days();
    };
  }

  /** Keeps the larger units and drops the smaller ones. */
  private static Span endingWith(Span dates, Unit unit, long count) {
    return switch (unit) {
      case YEAR -> Span.of(count, 0, 0, 0);
      case MONTH -> Span.of(dates.years(), count, 0, 0);
      case WEEK -> Span.of(dates.years(), dates.months(), count, 0);
      default -> Span.of(dates.years(), dates.months(), dates.weeks(), count);
    };
  }
}
