package org.lambdajs.engine.builtins.math;

import static org.lambdajs.engine.runtime.value.Conversions.toInt32;
import static org.lambdajs.engine.runtime.value.Conversions.toNumber;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.Float16;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;

/** #sec-math-object */
@Builtins(value = "Math", tag = "Math")
final class MathObject {
  @Value(name = "E")
  static final double E = Math.E;

  @Value(name = "LN10")
  static final double LN10 = 2.302585092994046;

  @Value(name = "LN2")
  static final double LN2 = 0.6931471805599453;

  @Value(name = "LOG10E")
  static final double LOG10E = 0.4342944819032518;

  @Value(name = "LOG2E")
  static final double LOG2E = 1.4426950408889634;

  @Value(name = "PI")
  static final double PI = Math.PI;

  @Value(name = "SQRT1_2")
  static final double SQRT1_2 = 0.7071067811865476;

  @Value(name = "SQRT2")
  static final double SQRT2 = 1.4142135623730951;

  private MathObject() {}

  @Builtin(name = "abs", length = 1)
  static double abs(Realm realm, Object self, Object x) {
    return Math.abs(toNumber(realm, x));
  }

  @Builtin(name = "acos", length = 1)
  static double acos(Realm realm, Object self, Object x) {
    return Math.acos(toNumber(realm, x));
  }

  @Builtin(name = "acosh", length = 1)
  static double acosh(Realm realm, Object self, Object x) {
    return RealFunctions.acosh(toNumber(realm, x));
  }

  @Builtin(name = "asin", length = 1)
  static double asin(Realm realm, Object self, Object x) {
    return Math.asin(toNumber(realm, x));
  }

  @Builtin(name = "asinh", length = 1)
  static double asinh(Realm realm, Object self, Object x) {
    return RealFunctions.asinh(toNumber(realm, x));
  }

  @Builtin(name = "atan", length = 1)
  static double atan(Realm realm, Object self, Object x) {
    return Math.atan(toNumber(realm, x));
  }

  @Builtin(name = "atanh", length = 1)
  static double atanh(Realm realm, Object self, Object x) {
    return RealFunctions.atanh(toNumber(realm, x));
  }

  @Builtin(name = "cbrt", length = 1)
  static double cbrt(Realm realm, Object self, Object x) {
    return Math.cbrt(toNumber(realm, x));
  }

  @Builtin(name = "ceil", length = 1)
  static double ceil(Realm realm, Object self, Object x) {
    return Math.ceil(toNumber(realm, x));
  }

  @Builtin(name = "cos", length = 1)
  static double cos(Realm realm, Object self, Object x) {
    return Math.cos(toNumber(realm, x));
  }

  @Builtin(name = "cosh", length = 1)
  static double cosh(Realm realm, Object self, Object x) {
    return Math.cosh(toNumber(realm, x));
  }

  @Builtin(name = "exp", length = 1)
  static double exp(Realm realm, Object self, Object x) {
    return Math.exp(toNumber(realm, x));
  }

  @Builtin(name = "expm1", length = 1)
  static double expm1(Realm realm, Object self, Object x) {
    return Math.expm1(toNumber(realm, x));
  }

  @Builtin(name = "f16round", length = 1)
  static double f16round(Realm realm, Object self, Object x) {
    return Float16.fromBits(Float16.toBits(toNumber(realm, x)));
  }

  @Builtin(name = "floor", length = 1)
  static double floor(Realm realm, Object self, Object x) {
    return Math.floor(toNumber(realm, x));
  }

  @Builtin(name = "fround", length = 1)
  static double fround(Realm realm, Object self, Object x) {
    return (float) toNumber(realm, x);
  }

  @Builtin(name = "log", length = 1)
  static double log(Realm realm, Object self, Object x) {
    return Math.log(toNumber(realm, x));
  }

  @Builtin(name = "log10", length = 1)
  static double log10(Realm realm, Object self, Object x) {
    return Math.log10(toNumber(realm, x));
  }

  @Builtin(name = "log1p", length = 1)
  static double log1p(Realm realm, Object self, Object x) {
    return Math.log1p(toNumber(realm, x));
  }

  @Builtin(name = "log2", length = 1)
  static double log2(Realm realm, Object self, Object x) {
    return RealFunctions.log2(toNumber(realm, x));
  }

  @Builtin(name = "round", length = 1)
  static double round(Realm realm, Object self, Object x) {
    return Numbers.round(toNumber(realm, x));
  }

  @Builtin(name = "sign", length = 1)
  static double sign(Realm realm, Object self, Object x) {
    return Math.signum(toNumber(realm, x));
  }

  @Builtin(name = "sin", length = 1)
  static double sin(Realm realm, Object self, Object x) {
    return Math.sin(toNumber(realm, x));
  }

  @Builtin(name = "sinh", length = 1)
  static double sinh(Realm realm, Object self, Object x) {
    return Math.sinh(toNumber(realm, x));
  }

  @Builtin(name = "sqrt", length = 1)
  static double sqrt(Realm realm, Object self, Object x) {
    return Math.sqrt(toNumber(realm, x));
  }

  @Builtin(name = "tan", length = 1)
  static double tan(Realm realm, Object self, Object x) {
    return Math.tan(toNumber(realm, x));
  }

  @Builtin(name = "tanh", length = 1)
  static double tanh(Realm realm, Object self, Object x) {
    return Math.tanh(toNumber(realm, x));
  }

  @Builtin(name = "trunc", length = 1)
  static double trunc(Realm realm, Object self, Object x) {
    return RealFunctions.trunc(toNumber(realm, x));
  }

  @Builtin(name = "atan2", length = 2)
  static double atan2(Realm realm, Object self, Object y, Object x) {
    return Math.atan2(toNumber(realm, y), toNumber(realm, x));
  }

  @Builtin(name = "clz32", length = 1)
  static int clz32(Realm realm, Object self, Object x) {
    return Integer.numberOfLeadingZeros(toInt32(realm, x));
  }

  @Builtin(name = "hypot", length = 2)
  static double hypot(Realm realm, Object self, Object... values) {
    double[] sides = new double[values.length];
    for (int i = 0; i < sides.length; i++) {
      sides[i] = toNumber(realm, values[i]);
    }
    return RealFunctions.hypot(sides);
  }

  @Builtin(name = "imul", length = 2)
  static int imul(Realm realm, Object self, Object x, Object y) {
    return toInt32(realm, x) * toInt32(realm, y);
  }

  @Builtin(name = "max", length = 2)
  static double max(Realm realm, Object self, Object... values) {
    double highest = Double.NEGATIVE_INFINITY;
    for (Object value : values) {
      highest = Math.max(highest, toNumber(realm, value));
    }
    return highest;
  }

  @Builtin(name = "min", length = 2)
  static double min(Realm realm, Object self, Object... values) {
    double lowest = Double.POSITIVE_INFINITY;
    for (Object value : values) {
      lowest = Math.min(lowest, toNumber(realm, value));
    }
    return lowest;
  }

  @Builtin(name = "pow", length = 2)
  static double pow(Realm realm, Object self, Object base, Object exponent) {
    return Math.pow(toNumber(realm, base), toNumber(realm, exponent));
  }

  @Builtin(name = "random", length = 0)
  static double random(Realm realm, Object self) {
    return realm.agent.host.random();
  }

  /** #sec-math.sumprecise */
  @Builtin(name = "sumPrecise", length = 1)
  static double sumPrecise(Realm realm, Object self, Object items) {
    IteratorRecord terms = IteratorRecord.of(realm, items);
    ExactSum sum = new ExactSum();
    for (Object term = terms.step(realm); term != null; term = terms.step(realm)) {
      if (!Numbers.isNumber(term)) {
        terms.closeQuietly(realm);
        throw realm.typeError("Math.sumPrecise adds only numbers, not " + Descriptions.of(term));
      }
      sum.add(Numbers.unbox(term));
    }
    return sum.rounded();
  }
}
