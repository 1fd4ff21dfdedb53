package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Arithmetic;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;

/** The instructions for operators. Compiled code calls the generic ones where it can't guess. */
public final class Operators {
  private Operators() {}

  static Object binary(
      InterpretedFunction function, int pc, Opcode opcode, Object left, Object right) {
    Object result =
        left instanceof Integer a && right instanceof Integer b ? onInts(opcode, a, b) : null;
    if (result == null) {
      result = genericBinary(opcode, function.realm, left, right);
    }
    Profile profile = function.profile;
    if (profile != null) {
      profile.record(pc, Seen.typeOf(result), Seen.typeOf(left), Seen.typeOf(right));
      if (opcode == Opcode.INSTANCEOF) {
        profile.targets(pc).record(right);
      } else if (opcode == Opcode.IN) {
        profile.recordOutcome(pc, IndexedAccess.presence(right, left));
      }
    }
    return result;
  }

  private static @Nullable Object onInts(Opcode opcode, int a, int b) {
    return switch (opcode) {
      case ADD -> Numbers.box((long) a + b);
      case SUBTRACT -> Numbers.box((long) a - b);
      case MULTIPLY -> Numbers.box((double) a * b);
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case EQUAL, STRICT_EQUAL -> a == b;
      case LESS -> a < b;
      case LESS_OR_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_OR_EQUAL -> a >= b;
      default -> null;
    };
  }

  private static Object genericBinary(Opcode opcode, Realm realm, Object a, Object b) {
    return switch (opcode) {
      case ADD -> Arithmetic.add(realm, a, b);
      case EQUAL -> Comparisons.looselyEqual(realm, a, b);
      case STRICT_EQUAL -> Comparisons.strictlyEqual(realm, a, b);
      case LESS -> Comparisons.less(realm, a, b);
      case LESS_OR_EQUAL -> Comparisons.lessOrEqual(realm, a, b);
      case GREATER -> Comparisons.greater(realm, a, b);
      case GREATER_OR_EQUAL -> Comparisons.greaterOrEqual(realm, a, b);
      case INSTANCEOF -> Calls.instanceOf(realm, a, b);
      case IN -> Properties.in(realm, a, b);
      default -> Arithmetic.apply(realm, operatorOf(opcode), a, b);
    };
  }

  public static Arithmetic.Operator operatorOf(Opcode opcode) {
    return switch (opcode) {
      case SUBTRACT -> Arithmetic.Operator.SUBTRACT;
      case MULTIPLY -> Arithmetic.Operator.MULTIPLY;
      case DIVIDE -> Arithmetic.Operator.DIVIDE;
      case REMAINDER -> Arithmetic.Operator.REMAINDER;
      case POWER -> Arithmetic.Operator.POWER;
      case BIT_AND -> Arithmetic.Operator.BIT_AND;
      case BIT_OR -> Arithmetic.Operator.BIT_OR;
      case BIT_XOR -> Arithmetic.Operator.BIT_XOR;
      case SHIFT_LEFT -> Arithmetic.Operator.SHIFT_LEFT;
      case SHIFT_RIGHT -> Arithmetic.Operator.SHIFT_RIGHT;
      case SHIFT_RIGHT_UNSIGNED -> Arithmetic.Operator.SHIFT_RIGHT_UNSIGNED;
      default -> throw new IllegalArgumentException(opcode + " is no numeric operator");
    };
  }

  static Object unary(InterpretedFunction function, int pc, Opcode opcode, Object value) {
    Object result =
        opcode == Opcode.INCREMENT && value instanceof Integer whole && whole != Integer.MAX_VALUE
            ? (Object) (whole + 1)
            : genericUnary(opcode, function.realm, value);
    Profile profile = function.profile;
    if (profile != null) {
      profile.record(pc, Seen.typeOf(result), Seen.typeOf(value));
    }
    return result;
  }

  public static Object genericUnary(Opcode opcode, Realm realm, Object value) {
    return switch (opcode) {
      case NEGATE -> Arithmetic.negate(realm, value);
      case BIT_NOT -> Arithmetic.bitNot(realm, value);
      case INCREMENT -> Arithmetic.step(realm, value, 1);
      case DECREMENT -> Arithmetic.step(realm, value, -1);
      case TO_NUMBER -> Arithmetic.plus(realm, value);
      case TO_NUMERIC -> Conversions.toNumeric(realm, value);
      case TO_STRING -> Conversions.toStringValue(realm, value);
      case TO_PROPERTY_KEY -> Conversions.toPropertyKey(realm, value);
      case NOT -> !Conversions.toBoolean(value);
      case TYPEOF -> Conversions.typeOf(value);
      case COERCE_THIS -> Conversions.toThis(realm, value);
      default -> throw new IllegalArgumentException(opcode + " is no unary operator");
    };
  }
}
