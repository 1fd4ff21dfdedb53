package org.lambdajs.interop.cost;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;

/**
 * The charges for {@code BigDecimal} and {@code BigInteger}, which grow with the square of the
 * digits.
 */
enum DecimalCharge implements Charge {
  /** Works on the digits that are stored, wherever the point is. */
  STORED_DIGITS,
  /** May write out the zeros between the digits and the point, or as many as an argument says. */
  PLAIN_DIGITS,
  /** Divides once for each digit. */
  DIGIT_BY_DIGIT,
  /** As above, on a quotient that is first worked out to several times as many digits. */
  EXACT_QUOTIENT,
  POWER;

  /** Nothing can stop one operation, and on so many digits it takes some tens of milliseconds. */
  private static final int MAX_DIGITS = 100_000;

  private static final int SQUARE_DIGITS_PER_UNIT = 2_000;
  private static final int MAX_QUICK_DIGITS = 200;
  private static final int SQUARE_QUOTIENT_DIGITS_PER_UNIT = 4;
  private static final int DIGIT_BY_DIGIT_FACTOR = 4;

  private static final String CONSTANT = "getClass notify notifyAll scale signum valueOf wait";
  private static final String ON_STORED_DIGITS =
      """
      abs compareTo doubleValue equals floatValue hashCode max min multiply negate plus precision round
      scaleByPowerOfTen toEngineeringString toString ulp unscaledValue""";

  static @Nullable Charge of(Class<?> type, String name, Class<?>[] parameters) {
    if (Arrays.asList(parameters).contains(Random.class)
        || name.contains("rime")
        || name.equals("modPow")) {
      return TextCharge.CLOSED;
    }
    if (Charges.isAmong(name, CONSTANT)) {
      return null;
    }
    if (BigDecimal.class.isAssignableFrom(type) && stripsQuotient(name, parameters)) {
      return EXACT_QUOTIENT;
    }
    return switch (name) {
      case "pow" -> POWER;
      case "sqrt",
          "stripTrailingZeros",
          "divideToIntegralValue",
          "divideAndRemainder",
          "remainder" ->
          DIGIT_BY_DIGIT;
      case "new" -> parameters.length > 0 && parameters[0].isPrimitive() ? null : DIGIT_BY_DIGIT;
      default ->
          Charges.isAmong(name, ON_STORED_DIGITS) && !BigInteger.class.isAssignableFrom(type)
              ? STORED_DIGITS
              : PLAIN_DIGITS;
    };
  }

  private static boolean stripsQuotient(String name, Class<?>[] parameters) {
    return name.equals("divide")
        ? parameters.length == 1 || parameters[1] == MathContext.class
        : Charges.isAmong(name, "divideAndRemainder divideToIntegralValue remainder");
  }

  @Override
  public void levy(Realm realm, @Nullable Object target, @Nullable Object[] arguments) {
    long digits = digitsOf(target);
    for (Object argument : arguments) {
      digits += digitsOf(argument);
    }
    if (this == POWER && arguments.length == 1) {
      digits = Charges.times(digitsOf(target), Charges.count(arguments, 0));
    }
    forDigits(realm, digits);
    realm.agent.noteAllocation(Footprint.OBJECT);
    if (this == EXACT_QUOTIENT && digits > MAX_QUICK_DIGITS) {
      realm.agent.chargeUnstoppable(digits * digits / SQUARE_QUOTIENT_DIGITS_PER_UNIT);
    } else if (this == DIGIT_BY_DIGIT) {
      long factor = DIGIT_BY_DIGIT_FACTOR * DIGIT_BY_DIGIT_FACTOR;
      realm.agent.chargeUnstoppable(factor * digits * digits / SQUARE_DIGITS_PER_UNIT);
    }
  }

  private long digitsOf(@Nullable Object value) {
    boolean isStored = this == STORED_DIGITS || this == POWER;
    if (value instanceof BigDecimal decimal) {
      return isStored ? decimal.precision() : plainDigits(decimal);
    }
    if (value instanceof Integer number) {
      return this == PLAIN_DIGITS ? Math.abs((long) number) : 0;
    }
    if (value instanceof MathContext context) {
      return context.getPrecision();
    }
    if (value instanceof BigInteger big) {
      return big.bitLength() / 3;
    }
    return value instanceof byte[] bytes ? 3L * bytes.length : Weight.size(value);
  }

  static long plainDigits(BigDecimal decimal) {
    return Math.max(decimal.precision() - Math.min((long) decimal.scale(), 0), decimal.scale());
  }

  /** Returns the digits, once they are paid for. */
  static long forDigits(Realm realm, long digits) {
    if (digits > Footprint.OBJECT) {
      if (digits > MAX_DIGITS) {
        throw realm.rangeError(
            "A Java number would have more than the limit of " + MAX_DIGITS + " digits");
      }
      realm.agent.chargeAllocation(digits);
      realm.agent.chargeUnstoppable(digits * digits / SQUARE_DIGITS_PER_UNIT);
    }
    return digits;
  }
}
