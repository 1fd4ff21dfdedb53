package org.lambdajs.engine.builtins.math;

/** The functions that {@code java.lang.Math} lacks. */
final class RealFunctions {
  /** Above this, adding one to the square changes nothing, and the square might overflow. */
  private static final double LARGE = 0x1p28;

  private RealFunctions() {}

  static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    if (x >= LARGE) {
      return Math.log(x) + MathObject.LN2;
    }
    if (x > 2) {
      return Math.log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
    }
    double excess = x - 1;
    return Math.log1p(excess + Math.sqrt(2 * excess + excess * excess));
  }

  static double asinh(double x) {
    double size = Math.abs(x);
    double result;
    if (size >= LARGE) {
      result = Math.log(size) + MathObject.LN2;
    } else if (size > 2) {
      result = Math.log(2 * size + 1 / (size + Math.sqrt(x * x + 1)));
    } else {
      result = Math.log1p(size + x * x / (1 + Math.sqrt(x * x + 1)));
    }
    return Math.copySign(result, x);
  }

  static double atanh(double x) {
    double size = Math.abs(x);
    if (size > 1) {
      return Double.NaN;
    }
    double twice = 2 * size;
    double ratio = size < 0.5 ? twice + twice * size / (1 - size) : twice / (1 - size);
    return Math.copySign(Math.log1p(ratio) / 2, x);
  }

  /** Exact for powers of two, which a quotient of logarithms is not. */
  static double log2(double x) {
    if (!(x > 0) || Double.isInfinite(x)) {
      return Math.log(x);
    }
    if (x < Double.MIN_NORMAL) {
      return log2(Math.scalb(x, Long.SIZE)) - Long.SIZE;
    }
    int exponent = Math.getExponent(x * MathObject.SQRT2);
    return exponent + Math.log(Math.scalb(x, -exponent)) / MathObject.LN2;
  }

  static double trunc(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  /** Scales by the longest side, so that no square overflows or vanishes. */
  static double hypot(double[] sides) {
    double longest = 0;
    for (double side : sides) {
      if (Double.isInfinite(side)) {
        return Double.POSITIVE_INFINITY;
      }
      longest = Math.max(longest, Math.abs(side));
    }
    if (longest == 0) {
      return 0;
    }
    double sum = 0;
    double lost = 0;
    for (double side : sides) {
      double term = (side / longest) * (side / longest) - lost;
      double next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
    return Math.sqrt(sum) * longest;
  }
}
