package org.lambdajs.engine.builtins.temporal.iso;

import java.math.BigInteger;

/** The rounding modes. */
public enum Direction {
  CEIL,
  FLOOR,
  EXPAND,
  TRUNC,
  HALF_CEIL,
  HALF_FLOOR,
  HALF_EXPAND,
  HALF_TRUNC,
  HALF_EVEN;

  /** The mode that gives the same result when the number is negated before and after. */
  public Direction negated() {
    return switch (this) {
      case CEIL -> FLOOR;
      case FLOOR -> CEIL;
      case HALF_CEIL -> HALF_FLOOR;
      case HALF_FLOOR -> HALF_CEIL;
      default -> this;
    };
  }

  /** The mode for a point in time, where zero is nothing to move towards. */
  Direction onTimeline() {
    return switch (this) {
      case EXPAND -> CEIL;
      case TRUNC -> FLOOR;
      case HALF_EXPAND -> HALF_CEIL;
      case HALF_TRUNC -> HALF_FLOOR;
      default -> this;
    };
  }

  /**
   * Whether a number that lies strictly between two multiples goes to the one further from zero.
   *
   * @param half how its distance from the nearer-to-zero multiple compares with half a step
   * @param odd whether that multiple is an odd number of steps
   */
  public boolean expands(boolean negative, int half, boolean odd) {
    return switch (this) {
      case CEIL -> !negative;
      case FLOOR -> negative;
      case EXPAND -> true;
      case TRUNC -> false;
      case HALF_CEIL -> half > 0 || (half == 0 && !negative);
      case HALF_FLOOR -> half > 0 || (half == 0 && negative);
      case HALF_EXPAND -> half >= 0;
      case HALF_TRUNC -> half > 0;
      case HALF_EVEN -> half > 0 || (half == 0 && odd);
    };
  }

  /** #sec-temporal-roundnumbertoincrement */
  public long round(long value, long step) {
    long steps = value / step;
    long rest = Math.abs(value % step);
    if (rest != 0 && expands(value < 0, Long.compare(rest, step - rest), (steps & 1) != 0)) {
      steps += Long.signum(value);
    }
    return steps * step;
  }

  BigInteger round(BigInteger value, BigInteger step) {
    BigInteger[] parts = value.divideAndRemainder(step);
    BigInteger steps = parts[0];
    int half = parts[1].abs().shiftLeft(1).compareTo(step);
    if (parts[1].signum() != 0 && expands(value.signum() < 0, half, steps.testBit(0))) {
      steps = steps.add(BigInteger.valueOf(value.signum()));
    }
    return steps.multiply(step);
  }
}
