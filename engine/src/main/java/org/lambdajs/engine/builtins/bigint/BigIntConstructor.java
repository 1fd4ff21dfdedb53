package org.lambdajs.engine.builtins.bigint;

import static org.lambdajs.engine.runtime.value.Conversions.toIndex;
import static org.lambdajs.engine.runtime.value.Conversions.toPrimitive;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Numbers;

/** #sec-bigint-constructor */
@Builtins("BigInt")
final class BigIntConstructor {
  private BigIntConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.BIGINT_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object value) {
    if (newTarget != UNDEFINED) {
      throw realm.typeError("BigInt is not a constructor; call it without 'new'");
    }
    Object primitive = toPrimitive(realm, value, Conversions.Hint.NUMBER);
    if (!Numbers.isNumber(primitive)) {
      return BigInts.toBigInt(realm, primitive);
    }
    double number = Numbers.unbox(primitive);
    if (!Double.isFinite(number) || Math.rint(number) != number) {
      throw realm.rangeError(
          "Cannot convert " + NumberPrinter.print(number) + " to a BigInt: it is not an integer");
    }
    return Math.abs(number) < 0x1p63
        ? Long.valueOf((long) number)
        : BigInts.box(new BigDecimal(number).toBigInteger());
  }

  @Builtin(name = "asIntN", length = 2)
  static Object asIntN(Realm realm, Object self, Object width, Object value) {
    long bits = toIndex(realm, width, "number of bits");
    Object big = BigInts.toBigInt(realm, value);
    if (bits <= Long.SIZE) {
      int unused = Long.SIZE - (int) bits;
      return Long.valueOf(bits == 0 ? 0 : (((Number) big).longValue() << unused) >> unused);
    }
    BigInteger whole = BigInts.toBigInteger(big);
    if (whole.bitLength() < bits) {
      return big;
    }
    BigInteger low = lowBits(realm, whole, bits);
    return BigInts.result(
        realm,
        low.testBit((int) bits - 1) ? low.subtract(BigInteger.ONE.shiftLeft((int) bits)) : low);
  }

  @Builtin(name = "asUintN", length = 2)
  static Object asUintN(Realm realm, Object self, Object width, Object value) {
    long bits = toIndex(realm, width, "number of bits");
    Object big = BigInts.toBigInt(realm, value);
    if (bits < Long.SIZE) {
      return Long.valueOf(((Number) big).longValue() & ((1L << bits) - 1));
    }
    BigInteger whole = BigInts.toBigInteger(big);
    return whole.signum() >= 0 && whole.bitLength() <= bits
        ? big
        : BigInts.result(realm, lowBits(realm, whole, bits));
  }

  private static BigInteger lowBits(Realm realm, BigInteger value, long bits) {
    BigInts.checkBits(realm, bits);
    return value.and(BigInteger.ONE.shiftLeft((int) bits).subtract(BigInteger.ONE));
  }
}
