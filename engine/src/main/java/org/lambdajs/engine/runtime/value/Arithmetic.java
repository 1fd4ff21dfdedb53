package org.lambdajs.engine.runtime.value;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.HostWrapper;

/** The arithmetic and bitwise operators on any values. */
public final class Arithmetic {
  private Arithmetic() {}

  /** The operators that take two numbers or two BigInts. */
  public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    POWER,
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_RIGHT_UNSIGNED
  }

  public static Object add(Realm realm, Object left, Object right) {
    if (left instanceof Integer a && right instanceof Integer b) {
      return Numbers.box((long) a + b);
    }
    Object a = Conversions.toPrimitive(realm, left, Conversions.Hint.DEFAULT);
    Object b = Conversions.toPrimitive(realm, right, Conversions.Hint.DEFAULT);
    if (Strings.isString(a) || Strings.isString(b)) {
      return Strings.concat(realm, textOf(realm, left, a), textOf(realm, right, b));
    }
    return apply(realm, Operator.ADD, a, b);
  }

  private static Object textOf(Realm realm, Object operand, Object primitive) {
    String exact = operand instanceof HostWrapper host ? host.exactText() : null;
    return exact != null ? exact : Conversions.toStringValue(realm, primitive);
  }

  /** Applies an operator numerically: {@code ADD} does not concatenate here. */
  public static Object apply(Realm realm, Operator operator, Object left, Object right) {
    Object a = Conversions.toNumeric(realm, left);
    Object b = Conversions.toNumeric(realm, right);
    boolean number = Numbers.isNumber(a);
    if (number != Numbers.isNumber(b)) {
      throw realm.typeError("Cannot mix BigInt and other types, use explicit conversions");
    }
    return number
        ? Numbers.box(onNumbers(operator, Numbers.unbox(a), Numbers.unbox(b)))
        : BigInts.apply(realm, operator, a, b);
  }

  private static double onNumbers(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> Numbers.remainder(a, b);
      case POWER -> Math.pow(a, b);
      case BIT_AND -> Numbers.toInt32(a) & Numbers.toInt32(b);
      case BIT_OR -> Numbers.toInt32(a) | Numbers.toInt32(b);
      case BIT_XOR -> Numbers.toInt32(a) ^ Numbers.toInt32(b);
      case SHIFT_LEFT -> Numbers.toInt32(a) << Numbers.toInt32(b);
      case SHIFT_RIGHT -> Numbers.toInt32(a) >> Numbers.toInt32(b);
      case SHIFT_RIGHT_UNSIGNED ->
          (double) Integer.toUnsignedLong(Numbers.toInt32(a) >>> Numbers.toInt32(b));
    };
  }

  public static Object negate(Realm realm, Object value) {
    Object numeric = Conversions.toNumeric(realm, value);
    return Numbers.isNumber(numeric)
        ? Numbers.box(-Numbers.unbox(numeric))
        : BigInts.apply(realm, Operator.SUBTRACT, 0L, numeric);
  }

  public static Object bitNot(Realm realm, Object value) {
    Object numeric = Conversions.toNumeric(realm, value);
    return Numbers.isNumber(numeric)
        ? (Object) ~Numbers.toInt32(Numbers.unbox(numeric))
        : BigInts.apply(realm, Operator.SUBTRACT, -1L, numeric);
  }

  /** {@code ++} and {@code --}. */
  public static Object step(Realm realm, Object value, int delta) {
    Object numeric = Conversions.toNumeric(realm, value);
    return Numbers.isNumber(numeric)
        ? Numbers.box(Numbers.unbox(numeric) + delta)
        : BigInts.apply(realm, Operator.ADD, numeric, (long) delta);
  }

  /** Unary {@code +}. */
  public static Object plus(Realm realm, Object value) {
    return Numbers.isNumber(value) ? value : Numbers.box(Conversions.toNumber(realm, value));
  }
}
