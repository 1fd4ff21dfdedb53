package org.lambdajs.interop.convert;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.interop.Primitives;

/** The Java types that a script's primitives convert to. */
enum Scalar {
  INT(0, 4),
  LONG(2, 2),
  DOUBLE(4, 12),
  SHORT(6, 6),
  BYTE(8, 8),
  FLOAT(10, 14),
  BIG_DECIMAL(12, 10),
  BIG_INTEGER(14, 0),
  BOOLEAN(0, 0),
  STRING(0, 0),
  CHAR(0, 0),
  ENUM(0, 0),
  /** Takes only what is an instance of it anyway. */
  OTHER(Rank.SUPERTYPE, Rank.SUPERTYPE);

  private final int numberRank;
  private final int bigIntRank;

  Scalar(int numberRank, int bigIntRank) {
    this.numberRank = numberRank;
    this.bigIntRank = bigIntRank;
  }

  static Scalar of(Class<?> type) {
    return switch (type.getName()) {
      case "int", "java.lang.Integer" -> INT;
      case "long", "java.lang.Long" -> LONG;
      case "double", "java.lang.Double" -> DOUBLE;
      case "short", "java.lang.Short" -> SHORT;
      case "byte", "java.lang.Byte" -> BYTE;
      case "float", "java.lang.Float" -> FLOAT;
      case "boolean", "java.lang.Boolean" -> BOOLEAN;
      case "char", "java.lang.Character" -> CHAR;
      case "java.lang.String" -> STRING;
      case "java.math.BigDecimal" -> BIG_DECIMAL;
      case "java.math.BigInteger" -> BIG_INTEGER;
      default -> type.isEnum() ? ENUM : OTHER;
    };
  }

  /** Whether some numbers or strings of one sort fit it and others don't. */
  boolean isChoosy() {
    return this == SHORT || this == BYTE || this == FLOAT || this == ENUM;
  }

  /** The value of a number, BigInt, string or boolean in this type; null where it has none. */
  @Nullable Object convert(Object value, Class<?> type) {
    if (this == OTHER) {
      Object natural = Primitives.toJava(value);
      return type.isInstance(natural) ? natural : null;
    }
    if (Numbers.isNumber(value)) {
      return fromNumber(Numbers.unbox(value));
    }
    if (BigInts.isBigInt(value)) {
      BigInteger big = BigInts.toBigInteger(value);
      if (this == BIG_INTEGER) {
        return big;
      }
      boolean mayFit = this == BIG_DECIMAL || big.bitLength() <= Double.MAX_EXPONENT + 1;
      return mayFit ? fromDecimal(new BigDecimal(big)) : null;
    }
    if (value instanceof Boolean) {
      return this == BOOLEAN ? value : null;
    }
    return fromString(value.toString(), type);
  }

  /** For a value that {@link #convert} takes. */
  int rank(Object value, Class<?> type) {
    int boxing = type.isPrimitive() || this == OTHER ? 0 : 1;
    if (Numbers.isNumber(value)) {
      boolean losesSign = isWhole() && value.equals(-0.0);
      return numberRank + boxing + (losesSign ? Rank.LAST_RESORT : 0);
    }
    if (this == CHAR || this == ENUM) {
      return (this == CHAR ? 4 : 2) + boxing;
    }
    return bigIntRank + boxing;
  }

  private boolean isWhole() {
    return this == INT || this == LONG || this == SHORT || this == BYTE || this == BIG_INTEGER;
  }

  private @Nullable Object fromNumber(double number) {
    if (this == DOUBLE) {
      return number;
    }
    if (this == FLOAT) {
      float narrow = (float) number;
      boolean same = narrow == number || Double.parseDouble(Float.toString(narrow)) == number;
      return same || Double.isNaN(number) ? narrow : null;
    }
    if (this == BIG_DECIMAL || this == BIG_INTEGER) {
      return Double.isFinite(number)
          ? fromDecimal(new BigDecimal(NumberPrinter.print(number)))
          : null;
    }
    long whole = (long) number;
    return whole == number && whole != Long.MAX_VALUE ? fromLong(whole) : null;
  }

  private @Nullable Object fromLong(long whole) {
    return switch (this) {
      case LONG -> whole;
      case INT -> (int) whole == whole ? (Object) (int) whole : null;
      case SHORT -> (short) whole == whole ? (Object) (short) whole : null;
      case BYTE -> (byte) whole == whole ? (Object) (byte) whole : null;
      default -> null;
    };
  }

  @Nullable Object fromDecimal(BigDecimal decimal) {
    if (this == BIG_DECIMAL) {
      return decimal;
    }
    if (this == DOUBLE || this == FLOAT) {
      double nearest = decimal.doubleValue();
      boolean same =
          Double.isFinite(nearest)
              && (decimal.compareTo(new BigDecimal(nearest)) == 0
                  || (decimal.scale() > 0
                      && decimal.compareTo(new BigDecimal(NumberPrinter.print(nearest))) == 0));
      return same ? fromNumber(nearest) : null;
    }
    try {
      return this == BIG_INTEGER ? decimal.toBigIntegerExact() : fromLong(decimal.longValueExact());
    } catch (ArithmeticException inexact) {
      return null;
    }
  }

  private @Nullable Object fromString(String text, Class<?> type) {
    if (this == CHAR) {
      return text.length() == 1 ? text.charAt(0) : null;
    }
    if (this == ENUM) {
      for (Object constant : type.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(text)) {
          return constant;
        }
      }
    }
    return this == STRING ? text : null;
  }
}
