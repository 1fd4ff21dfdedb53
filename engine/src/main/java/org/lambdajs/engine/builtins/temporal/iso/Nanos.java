package org.lambdajs.engine.builtins.temporal.iso;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;

/** Exact time as a count of nanoseconds, which can take 84 bits. */
public final class Nanos {
  public static final long PER_SECOND = 1_000_000_000L;
  public static final int SECONDS_PER_DAY = 86_400;

  /** Leaves a long count of nanoseconds room to be rounded up by a day. */
  private static final long MAX_LONG_SECONDS = 9_000_000_000L;

  private static final BigInteger BIG_SECOND = BigInteger.valueOf(PER_SECOND);

  /** So many more digits than a double has that rounding twice does no harm. */
  private static final MathContext QUOTIENT = new MathContext(60);

  private Nanos() {}

  public static boolean fitsLong(Duration time) {
    return Math.abs(time.toSeconds()) < MAX_LONG_SECONDS;
  }

  public static BigInteger of(Duration time) {
    return BigInteger.valueOf(time.getSeconds())
        .multiply(BIG_SECOND)
        .add(BigInteger.valueOf(time.getNano()));
  }

  public static Duration toDuration(BigInteger nanos) {
    BigInteger[] parts = nanos.divideAndRemainder(BIG_SECOND);
    return Duration.ofSeconds(parts[0].longValueExact(), parts[1].longValue());
  }

  /** Unlike {@link Duration#between}, this does not throw and catch beyond 292 years. */
  public static Duration between(Instant start, Instant end) {
    return Duration.ofSeconds(
        end.getEpochSecond() - start.getEpochSecond(), (long) end.getNano() - start.getNano());
  }

  public static Duration between(LocalTime start, LocalTime end) {
    return Duration.ofNanos(end.toNanoOfDay() - start.toNanoOfDay());
  }

  public static int sign(Duration time) {
    return time.isNegative() ? -1 : time.isZero() ? 0 : 1;
  }

  /** Unlike {@link Duration#negated}, this needs no {@code BigDecimal}. */
  public static Duration negate(Duration time) {
    return Duration.ZERO.minus(time);
  }

  public static Duration abs(Duration time) {
    return time.isNegative() ? negate(time) : time;
  }

  /** Rounded towards zero. */
  public static long wholeDays(Duration time) {
    return sign(time) * abs(time).toDays();
  }

  /** The nearest double to the number of units. */
  public static double total(Duration time, Unit unit) {
    return divide(of(time), BigInteger.valueOf(unit.nanos));
  }

  /** The nearest double to the quotient. */
  public static double divide(BigInteger dividend, BigInteger divisor) {
    if (dividend.bitLength() <= 53 && divisor.bitLength() <= 53) {
      return dividend.doubleValue() / divisor.doubleValue() + 0.0;
    }
    return new BigDecimal(dividend).divide(new BigDecimal(divisor), QUOTIENT).doubleValue();
  }
}
