package org.lambdajs.engine.runtime.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;

/** BigInt values: a {@code Long} whenever the value fits one, else a {@code BigInteger}. */
public final class BigInts {
  /** Over 300,000 decimal digits. */
  public static final int MAX_BITS = 1 << 20;

  private BigInts() {}

  public static boolean isBigInt(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  public static Object box(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
  }

  public static BigInteger toBigInteger(Object big) {
    return big instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) big;
  }

  /** #sec-tobigint */
  public static Object toBigInt(Realm realm, Object value) {
    Object primitive = Conversions.toPrimitive(realm, value, Conversions.Hint.NUMBER);
    if (isBigInt(primitive)) {
      return primitive;
    }
    if (primitive instanceof Boolean truth) {
      return truth ? 1L : 0L;
    }
    boolean string = Strings.isString(primitive);
    Object parsed = string ? parse(realm, primitive.toString()) : null;
    if (parsed == null) {
      String message = "Cannot convert " + Descriptions.of(primitive) + " to a BigInt";
      throw string ? realm.syntaxError(message) : realm.typeError(message);
    }
    return parsed;
  }

  /** #sec-stringtobigint; null when the text is no integer. */
  public static @Nullable Object parse(Realm realm, String source) {
    realm.agent.charge(source.length());
    String text = Strings.trim(source, true, true);
    if (text.isEmpty()) {
      return 0L;
    }
    int radix = NumberParser.prefixRadix(text);
    char first = text.charAt(0);
    int start = radix != 10 ? 2 : (first == '-' || first == '+' ? 1 : 0);
    if (start == text.length() || NumberParser.endOfDigits(text, start, radix) != text.length()) {
      return null;
    }
    long bits = (long) ((text.length() - start) * Math.log(radix) / Math.log(2));
    checkBits(realm, bits);
    BigInteger magnitude =
        PiecewiseBigInts.paidFor(realm, bits, bits).parse(text.substring(start), radix);
    return result(realm, first == '-' ? magnitude.negate() : magnitude);
  }

  public static String print(Realm realm, BigInteger value, int radix) {
    int bits = value.bitLength();
    realm.agent.chargeAllocation(Footprint.ofString((long) (bits * Math.log(2) / Math.log(radix))));
    realm.agent.noteAllocation(Footprint.OBJECT);
    return PiecewiseBigInts.paidFor(realm, bits, bits).print(value, radix);
  }

  /** Checks, charges and boxes what an operation gave. */
  public static Object result(Realm realm, BigInteger value) {
    checkBits(realm, value.bitLength());
    realm.agent.chargeAllocation(Footprint.OBJECT + value.bitLength() / Byte.SIZE);
    return box(value);
  }

  static int compare(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y
        ? Long.compare(x, y)
        : toBigInteger(a).compareTo(toBigInteger(b));
  }

  /** Refuses a BigInt that would be too large, and charges for one that is not. */
  public static void checkBits(Realm realm, long bits) {
    if (bits > MAX_BITS) {
      throw realm.rangeError("Maximum BigInt size exceeded: the limit is " + MAX_BITS + " bits");
    }
    realm.agent.charge(bits / Long.SIZE);
  }

  static Object apply(Realm realm, Arithmetic.Operator operator, Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      Long small = onLongs(operator, x, y);
      if (small != null) {
        return small;
      }
    }
    Comparisons.chargeReading(realm, a);
    return result(realm, onBigIntegers(realm, operator, toBigInteger(a), toBigInteger(b)));
  }

  /** Null when the result needs more than a long, or more care. */
  private static @Nullable Long onLongs(Arithmetic.Operator operator, long a, long b) {
    return switch (operator) {
      case ADD -> ((a ^ (a + b)) & (b ^ (a + b))) < 0 ? null : a + b;
      case SUBTRACT -> ((a ^ b) & (a ^ (a - b))) < 0 ? null : a - b;
      case MULTIPLY -> Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1) ? a * b : null;
      case DIVIDE -> b > 0 ? a / b : null;
      case REMAINDER -> b != 0 ? a % b : null;
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case SHIFT_LEFT -> b >= 0 && b < Long.SIZE && (a << b) >> b == a ? a << b : null;
      case SHIFT_RIGHT -> b >= 0 ? a >> Math.min(b, Long.SIZE - 1) : null;
      case POWER, SHIFT_RIGHT_UNSIGNED -> null;
    };
  }

  private static BigInteger onBigIntegers(
      Realm realm, Arithmetic.Operator operator, BigInteger a, BigInteger b) {
    return switch (operator) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> multiply(realm, a, b);
      case DIVIDE -> divide(realm, a, b)[0];
      case REMAINDER -> divide(realm, a, b)[1];
      case POWER -> power(realm, a, b);
      case BIT_AND -> a.and(b);
      case BIT_OR -> a.or(b);
      case BIT_XOR -> a.xor(b);
      case SHIFT_LEFT -> shiftLeft(realm, a, b);
      case SHIFT_RIGHT -> shiftLeft(realm, a, b.negate());
      case SHIFT_RIGHT_UNSIGNED ->
          throw realm.typeError("BigInts have no unsigned right shift, use >> instead");
    };
  }

  private static BigInteger multiply(Realm realm, BigInteger a, BigInteger b) {
    checkBits(realm, a.bitLength() + b.bitLength() - 1);
    return PiecewiseBigInts.paidFor(realm, a.bitLength(), b.bitLength()).multiply(a, b);
  }

  private static BigInteger[] divide(Realm realm, BigInteger a, BigInteger b) {
    if (b.signum() == 0) {
      throw realm.rangeError("Division by zero");
    }
    return PiecewiseBigInts.paidFor(realm, a.bitLength(), b.bitLength()).divide(a, b);
  }

  private static BigInteger power(Realm realm, BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw realm.rangeError("Exponent must be non-negative");
    }
    int baseBits = base.abs().bitLength();
    if (baseBits <= 1 && exponent.signum() > 0) {
      return exponent.testBit(0) ? base : base.abs();
    }
    int count = clamp(exponent);
    long bits = (long) (baseBits - 1) * count;
    checkBits(realm, bits);
    return PiecewiseBigInts.paidFor(realm, bits, base.bitCount() == 1 ? 1 : bits)
        .power(base, count);
  }

  private static BigInteger shiftLeft(Realm realm, BigInteger value, BigInteger distance) {
    int bits = clamp(distance);
    if (value.signum() != 0 && bits > 0) {
      checkBits(realm, bits);
    }
    return value.shiftLeft(bits);
  }

  private static int clamp(BigInteger value) {
    return value.bitLength() < Integer.SIZE - 1
        ? value.intValue()
        : value.signum() * Integer.MAX_VALUE;
  }
}
