package org.lambdajs.engine.runtime.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.runtime.Realm;

/**
 * The operations on BigInts that take more than linear time. Nothing can stop {@code BigInteger},
 * so it gets only pieces that take about a millisecond.
 */
public final class PiecewiseBigInts {
  /** The width of two factors that are multiplied at once, and of a step of a division. */
  private static final int PIECE_BITS = 1 << 15;

  /** {@code BigInteger} reads digits in quadratic time, and these are few enough. */
  private static final int PIECE_DIGITS = 1 << 10;

  /** Multiplying takes about one unit of work for this product of the factors' widths. */
  private static final int SQUARE_BITS_PER_UNIT = 1 << 16;

  private final Progress progress;

  public PiecewiseBigInts(Progress progress) {
    this.progress = progress;
  }

  /** Charges for work like that of multiplying numbers of these widths. */
  public static PiecewiseBigInts paidFor(Realm realm, long bits, long otherBits) {
    realm.agent.charge(bits * otherBits / SQUARE_BITS_PER_UNIT);
    return new PiecewiseBigInts(new Progress(realm.agent));
  }

  private static boolean isOnePiece(long bits, long otherBits) {
    return bits * otherBits <= (long) PIECE_BITS * PIECE_BITS;
  }

  public BigInteger multiply(BigInteger a, BigInteger b) {
    if (isOnePiece(a.bitLength(), b.bitLength())) {
      return a.multiply(b);
    }
    if (a.bitLength() < b.bitLength()) {
      return multiply(b, a);
    }
    progress.look();
    int half = a.bitLength() / 2;
    BigInteger high = a.shiftRight(half);
    return multiply(high, b).shiftLeft(half).add(multiply(a.subtract(high.shiftLeft(half)), b));
  }

  public BigInteger power(BigInteger base, int exponent) {
    if (base.signum() < 0) {
      return signed(power(base.negate(), exponent), exponent % 2 == 1);
    }
    if (exponent < 2 || (long) base.bitLength() * exponent <= PIECE_BITS || base.bitCount() == 1) {
      return base.pow(exponent);
    }
    BigInteger root = power(base, exponent / 2);
    BigInteger square = multiply(root, root);
    return exponent % 2 == 0 ? square : multiply(square, base);
  }

  private static BigInteger signed(BigInteger magnitude, boolean isNegative) {
    return isNegative ? magnitude.negate() : magnitude;
  }

  /** As {@link BigInteger#divideAndRemainder}. */
  public BigInteger[] divide(BigInteger dividend, BigInteger divisor) {
    if (isOnePiece(dividend.bitLength(), divisor.bitLength())) {
      return dividend.divideAndRemainder(divisor);
    }
    BigInteger by = divisor.abs();
    BigInteger rest = dividend.abs();
    BigInteger quotient = BigInteger.ZERO;
    // The top of a long divisor, rounded up, gives quotients that are at most a little too small.
    int dropped = Math.max(0, by.bitLength() - PIECE_BITS);
    BigInteger top = dropped == 0 ? by : by.shiftRight(dropped).add(BigInteger.ONE);
    while (rest.compareTo(by) >= 0) {
      progress.look();
      int place = Math.max(0, rest.bitLength() - by.bitLength() - PIECE_BITS);
      BigInteger digit = rest.shiftRight(place + dropped).divide(top).max(BigInteger.ONE);
      rest = rest.subtract(multiply(digit, by).shiftLeft(place));
      quotient = quotient.add(digit.shiftLeft(place));
    }
    return new BigInteger[] {
      signed(quotient, dividend.signum() != divisor.signum()), signed(rest, dividend.signum() < 0)
    };
  }

  /** For digits without a sign. */
  public BigInteger parse(String digits, int radix) {
    return parse(digits, radix, new ArrayList<>());
  }

  private BigInteger parse(String digits, int radix, List<BigInteger> powers) {
    if (digits.length() <= PIECE_DIGITS) {
      return new BigInteger(digits, radix);
    }
    progress.look();
    int level = levelBelow(digits.length());
    int split = digits.length() - (PIECE_DIGITS << level);
    return multiply(parse(digits.substring(0, split), radix, powers), scale(level, radix, powers))
        .add(parse(digits.substring(split), radix, powers));
  }

  public String print(BigInteger value, int radix) {
    if (value.bitLength() <= PIECE_DIGITS) {
      return value.toString(radix);
    }
    StringBuilder text = new StringBuilder(value.signum() < 0 ? "-" : "");
    print(value.abs(), radix, 0, new ArrayList<>(), text);
    return text.toString();
  }

  private void print(
      BigInteger value, int radix, int width, List<BigInteger> powers, StringBuilder text) {
    progress.look();
    int leastDigits = (int) ((value.bitLength() - 1) * Math.log(2) / Math.log(radix)) - 1;
    if (leastDigits <= PIECE_DIGITS) {
      String digits = value.toString(radix);
      text.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
      return;
    }
    int level = levelBelow(leastDigits);
    BigInteger[] halves = divide(value, scale(level, radix, powers));
    print(halves[0], radix, width - (PIECE_DIGITS << level), powers, text);
    print(halves[1], radix, PIECE_DIGITS << level, powers, text);
  }

  /** How often a piece of digits can be doubled and still be shorter than so many. */
  private static int levelBelow(int digits) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros((digits - 1) / PIECE_DIGITS);
  }

  /** The radix to the power of a piece of digits that is doubled {@code level} times. */
  private BigInteger scale(int level, int radix, List<BigInteger> powers) {
    if (powers.isEmpty()) {
      powers.add(BigInteger.valueOf(radix).pow(PIECE_DIGITS));
    }
    while (powers.size() <= level) {
      BigInteger last = powers.get(powers.size() - 1);
      powers.add(multiply(last, last));
    }
    return powers.get(level);
  }
}
