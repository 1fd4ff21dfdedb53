package org.lambdajs.engine.builtins.temporal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;

/** A {@code Temporal.Duration}: whole numbers of one sign. */
public record DurationValue(
    double years,
    double months,
    double weeks,
    double days,
    double hours,
    double minutes,
    double seconds,
    double milliseconds,
    double microseconds,
    double nanoseconds)
    implements TemporalValue {
  private static final double CALENDAR_LIMIT = 0x1p32;
  private static final long SECONDS_LIMIT = 1L << 53;

  /** #sec-temporal-createtemporalduration, from a number for each {@link Unit}. */
  public static DurationValue of(Realm realm, double... fields) {
    boolean positive = false;
    boolean negative = false;
    double roughNanos = 0;
    for (int i = 0; i < fields.length; i++) {
      Unit unit = Unit.ALL.get(i);
      positive |= fields[i] > 0;
      negative |= fields[i] < 0;
      roughNanos += Math.abs(fields[i]) * unit.nanos;
      if (unit.needsCalendar() && Math.abs(fields[i]) >= CALENDAR_LIMIT) {
        throw realm.rangeError("A duration must have fewer than 2^32 " + unit.plural);
      }
    }
    if (positive && negative) {
      throw realm.rangeError("The fields of a duration must not have different signs");
    }
    DurationValue duration = scaled(fields, 1);
    double share = roughNanos / Nanos.PER_SECOND / SECONDS_LIMIT;
    if (share > 1.5) {
      throw tooLong(realm);
    }
    if (share > 0.5) {
      checkTime(realm, duration.span().timeWithDays());
    }
    return duration;
  }

  /** #sec-temporal-temporaldurationfrominternal; the time is split into units up to the largest. */
  public static DurationValue of(Realm realm, Span span, Unit largest) {
    double[] fields = {span.years(), span.months(), span.weeks(), span.days(), 0, 0, 0, 0, 0, 0};
    int sign = Nanos.sign(span.time());
    Duration rest = Nanos.abs(span.time());
    long wholeSeconds = rest.getSeconds();
    long nanos = rest.getNano();
    for (int i = Math.max(largest.ordinal(), Unit.DAY.ordinal());
        sign != 0 && i < fields.length;
        i++) {
      long length = Unit.ALL.get(i).nanos;
      double count;
      if (length >= Nanos.PER_SECOND) {
        count = Math.floorDiv(wholeSeconds, length / Nanos.PER_SECOND);
        wholeSeconds %= length / Nanos.PER_SECOND;
      } else {
        count = i == largest.ordinal() ? countAll(rest, length) : Math.floorDiv(nanos, length);
        nanos %= length;
      }
      fields[i] += sign * count;
    }
    return of(realm, fields);
  }

  private static double countAll(Duration time, long unitNanos) {
    return Nanos.fitsLong(time)
        ? Math.floorDiv(time.toNanos(), unitNanos)
        : Nanos.of(time).divide(BigInteger.valueOf(unitNanos)).doubleValue();
  }

  public static Duration checkTime(Realm realm, Duration time) {
    if (Nanos.abs(time).toSeconds() >= SECONDS_LIMIT) {
      throw tooLong(realm);
    }
    return time;
  }

  private static ThrownValue tooLong(Realm realm) {
    return realm.rangeError("The days and time of a duration must be less than 2^53 seconds");
  }

  /** Adding zero turns -0 into 0. */
  private static DurationValue scaled(double[] fields, int sign) {
    return new DurationValue(
        fields[0] * sign + 0.0,
        fields[1] * sign + 0.0,
        fields[2] * sign + 0.0,
        fields[3] * sign + 0.0,
        fields[4] * sign + 0.0,
        fields[5] * sign + 0.0,
        fields[6] * sign + 0.0,
        fields[7] * sign + 0.0,
        fields[8] * sign + 0.0,
        fields[9] * sign + 0.0);
  }

  @Override
  public TemporalType type() {
    return TemporalType.DURATION;
  }

  /** A new array with the number of each {@link Unit}. */
  public double[] fields() {
    return new double[] {
      years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds
    };
  }

  public int sign() {
    return (int)
        Math.signum(
            years
                + months
                + weeks
                + days
                + hours
                + minutes
                + seconds
                + milliseconds
                + microseconds
                + nanoseconds);
  }

  /** Itself for 1, and its negation for -1. */
  public DurationValue times(int sign) {
    return sign < 0 ? scaled(fields(), -1) : this;
  }

  /** #sec-temporal-defaulttemporallargestunit */
  public Unit largestUnit() {
    double[] fields = fields();
    int index = 0;
    while (index < fields.length - 1 && fields[index] == 0) {
      index++;
    }
    return Unit.ALL.get(index);
  }

  public Span span() {
    Duration time = secondsAndSmaller().plusHours((long) hours).plusMinutes((long) minutes);
    return new Span((long) years, (long) months, (long) weeks, (long) days, time);
  }

  private Duration secondsAndSmaller() {
    return Duration.ofSeconds((long) seconds)
        .plus(exactly(milliseconds, Unit.MILLISECOND))
        .plus(exactly(microseconds, Unit.MICROSECOND))
        .plus(exactly(nanoseconds, Unit.NANOSECOND));
  }

  private static Duration exactly(double count, Unit unit) {
    if (Math.abs(count) * unit.nanos < 0x1p62) {
      return Duration.ofNanos(((long) count) * unit.nanos);
    }
    return Nanos.toDuration(
        new BigDecimal(count).toBigInteger().multiply(BigInteger.valueOf(unit.nanos)));
  }

  /** #sec-temporal-temporaldurationtostring */
  public String text(int decimals) {
    String date = part(years, 'Y') + part(months, 'M') + part(weeks, 'W') + part(days, 'D');
    String time = part(hours, 'H') + part(minutes, 'M');
    Duration rest = Nanos.abs(secondsAndSmaller());
    if (!rest.isZero() || decimals != IsoText.AUTO || sign() == 0) {
      time += rest.getSeconds() + IsoText.fraction(rest.getNano(), decimals) + "S";
    }
    return (sign() < 0 ? "-P" : "P") + date + (time.isEmpty() ? "" : "T" + time);
  }

  private static String part(double count, char designator) {
    return count == 0 ? "" : Long.toString((long) Math.abs(count)) + designator;
  }

  @Override
  public String toString() {
    return text(IsoText.AUTO);
  }
}
