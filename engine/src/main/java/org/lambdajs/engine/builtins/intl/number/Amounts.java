package org.lambdajs.engine.builtins.intl.number;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.HostValue;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Strings;

/**
 * #sec-tointlmathematicalvalue. An amount is an Integer, a Double or a BigDecimal, in which ICU4J
 * finds exactly the digits that the script would print.
 */
public final class Amounts {
  /** ICU4J takes quadratic time over digits, and can't be stopped. */
  private static final int MAX_DIGITS = 10_000;

  private static final int MAX_BITS = MAX_DIGITS * 10 / 3;

  /** More than any options can show of a string, whose range is that of a double. */
  private static final int MAX_STRING_DIGITS = 500;

  /** Between these, the digits that ICU4J takes from the JDK are the shortest. */
  private static final double LEAST_PLAIN = 1e-5;

  private static final double MOST_PLAIN = 1e15;

  private Amounts() {}

  public static Number of(Realm realm, Object value) {
    if (value instanceof Integer whole) {
      return whole;
    }
    if (value instanceof Double number) {
      return of(number);
    }
    if (value instanceof HostValue host && host.hostValue() instanceof BigDecimal decimal) {
      return checked(realm, decimal);
    }
    Object primitive = Conversions.toPrimitive(realm, value, Conversions.Hint.NUMBER);
    if (BigInts.isBigInt(primitive)) {
      return checked(realm, new BigDecimal(BigInts.toBigInteger(primitive)));
    }
    double nearest = Conversions.toNumber(realm, primitive);
    if (!Strings.isString(primitive) || !Double.isFinite(nearest) || nearest == 0) {
      return of(nearest);
    }
    realm.agent.charge(Strings.length(primitive));
    String text = Strings.trim(primitive.toString(), true, true);
    return text.length() > 2 && "xXoObB".indexOf(text.charAt(1)) >= 0
        ? new BigDecimal(BigInts.toBigInteger(BigInts.toBigInt(realm, text)))
        : decimal(text, nearest);
  }

  private static Number of(double number) {
    double size = Math.abs(number);
    if (!Double.isFinite(number) || size == 0 || (size >= LEAST_PLAIN && size < MOST_PLAIN)) {
      return number;
    }
    return new BigDecimal(NumberPrinter.print(number));
  }

  /** Reads a literal of any length in linear time. Its nearest double tells the exponent. */
  private static BigDecimal decimal(String text, double nearest) {
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < text.length() && Character.toLowerCase(text.charAt(i)) != 'e'; i++) {
      char c = text.charAt(i);
      boolean isDigit = c >= '0' && c <= '9';
      // One more digit stands for all that follow, as far as rounding can tell.
      boolean hasRoom = digits.length() < MAX_STRING_DIGITS + (c == '0' ? 0 : 1);
      if (isDigit && hasRoom && (c != '0' || !digits.isEmpty())) {
        digits.append(c);
      }
    }
    BigDecimal leading = new BigDecimal(new BigInteger(digits.toString()), digits.length() - 1);
    long exponent = Math.round(Math.log10(Math.abs(nearest)) - Math.log10(leading.doubleValue()));
    BigDecimal size = leading.scaleByPowerOfTen((int) exponent);
    return nearest < 0 ? size.negate() : size;
  }

  private static BigDecimal checked(Realm realm, BigDecimal decimal) {
    if (decimal.unscaledValue().bitLength() > MAX_BITS
        || Math.abs((long) decimal.scale()) > MAX_DIGITS) {
      throw realm.rangeError("Intl can't format a number of more than " + MAX_DIGITS + " digits");
    }
    long digits = decimal.precision() + Math.abs((long) decimal.scale());
    realm.agent.charge(digits * digits / Long.BYTES);
    return decimal;
  }

  static boolean isNegative(Number amount) {
    return amount instanceof BigDecimal decimal ? decimal.signum() < 0 : amount.doubleValue() < 0;
  }

  static boolean isNaN(Number amount) {
    return amount instanceof Double number && number.isNaN();
  }

  static boolean isFinite(Number amount) {
    return !(amount instanceof Double number) || Double.isFinite(number);
  }

  /** The two ends of a range. */
  static Number[] range(Realm realm, Object start, Object end) {
    if (start == UNDEFINED || end == UNDEFINED) {
      throw realm.typeError("A range needs a start and an end");
    }
    Number[] ends = {of(realm, start), of(realm, end)};
    if (isNaN(ends[0]) || isNaN(ends[1])) {
      throw realm.rangeError("A range can't start or end at NaN");
    }
    return ends;
  }
}
