package org.lambdajs.interop.convert;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.ScalarType;

/** Converts a script's primitives to the Java types that hold them without loss. */
final class Scalars {
  private Scalars() {}

  /** The value of a number, BigInt, string or boolean in a type; null where it has none. */
  static @Nullable Object convert(Object value, JavaType type) {
    ScalarType scalar = type.scalar();
    if (scalar == ScalarType.OTHER) {
      Object natural = Primitives.toJava(value);
      return type.raw.isInstance(natural) ? natural : null;
    }
    if (Numbers.isNumber(value)) {
      return fromNumber(Numbers.unbox(value), scalar);
    }
    if (BigInts.isBigInt(value)) {
      BigInteger big = BigInts.toBigInteger(value);
      if (scalar == ScalarType.BIG_INTEGER) {
        return big;
      }
      boolean mayFit =
          scalar == ScalarType.BIG_DECIMAL || big.bitLength() <= Double.MAX_EXPONENT + 1;
      return mayFit ? fromDecimal(new BigDecimal(big), scalar) : null;
    }
    if (value instanceof Boolean) {
      return scalar == ScalarType.BOOLEAN ? value : null;
    }
    return fromString(value.toString(), type);
  }

  /** For a value that {@link #convert} takes. */
  static int rank(Object value, JavaType type) {
    ScalarType scalar = type.scalar();
    if (scalar == ScalarType.OTHER) {
      return Rank.SUPERTYPE;
    }
    int boxing = type.raw.isPrimitive() ? 0 : 1;
    if (Numbers.isNumber(value)) {
      boolean losesSign = scalar.isWhole() && value.equals(-0.0);
      // The types are declared in the order in which they suit a number.
      return 2 * scalar.ordinal() + boxing + (losesSign ? Rank.LAST_RESORT : 0);
    }
    return boxing
        + switch (scalar) {
          case LONG, ENUM -> 2;
          case INT, CHAR -> 4;
          case SHORT -> 6;
          case BYTE -> 8;
          case BIG_DECIMAL -> 10;
          case DOUBLE -> 12;
          case FLOAT -> 14;
          case BIG_INTEGER, BOOLEAN, STRING, OTHER -> 0;
        };
  }

  /** The float nearest to a fraction; null for a whole number, which would lose digits. */
  static @Nullable Object nearestFloat(Object value) {
    return value instanceof Double number && number != Math.rint(number)
        ? (Object) number.floatValue()
        : null;
  }

  private static @Nullable Object fromNumber(double number, ScalarType scalar) {
    if (scalar == ScalarType.DOUBLE) {
      return number;
    }
    if (scalar == ScalarType.FLOAT) {
      float narrow = (float) number;
      boolean same = narrow == number || Double.parseDouble(Float.toString(narrow)) == number;
      return same || Double.isNaN(number) ? narrow : null;
    }
    if (scalar == ScalarType.BIG_DECIMAL || scalar == ScalarType.BIG_INTEGER) {
      return Double.isFinite(number)
          ? fromDecimal(new BigDecimal(NumberPrinter.print(number)), scalar)
          : null;
    }
    long whole = (long) number;
    return whole == number && whole != Long.MAX_VALUE ? fromLong(whole, scalar) : null;
  }

  private static @Nullable Object fromLong(long whole, ScalarType scalar) {
    return switch (scalar) {
      case LONG -> whole;
      case INT -> (int) whole == whole ? (Object) (int) whole : null;
      case SHORT -> (short) whole == whole ? (Object) (short) whole : null;
      case BYTE -> (byte) whole == whole ? (Object) (byte) whole : null;
      default -> null;
    };
  }

  static @Nullable Object fromDecimal(BigDecimal decimal, ScalarType scalar) {
    if (scalar == ScalarType.BIG_DECIMAL) {
      return decimal;
    }
    if (scalar == ScalarType.DOUBLE || scalar == ScalarType.FLOAT) {
      double nearest = decimal.doubleValue();
      boolean same =
          Double.isFinite(nearest)
              && (decimal.compareTo(new BigDecimal(nearest)) == 0
                  || (decimal.scale() > 0
                      && decimal.compareTo(new BigDecimal(NumberPrinter.print(nearest))) == 0));
      return same ? fromNumber(nearest, scalar) : null;
    }
    try {
      return scalar == ScalarType.BIG_INTEGER
          ? decimal.toBigIntegerExact()
          : fromLong(decimal.longValueExact(), scalar);
    } catch (ArithmeticException inexact) {
      return null;
    }
  }

  private static @Nullable Object fromString(String text, JavaType type) {
    if (type.scalar() == ScalarType.CHAR) {
      return text.length() == 1 ? text.charAt(0) : null;
    }
    if (type.scalar() == ScalarType.ENUM) {
      for (Object constant : type.raw.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(text)) {
          return constant;
        }
      }
    }
    return type.scalar() == ScalarType.STRING ? text : null;
  }
}
