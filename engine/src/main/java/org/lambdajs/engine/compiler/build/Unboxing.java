package org.lambdajs.engine.compiler.build;

import java.lang.reflect.Method;
import net.bytebuddy.jar.asm.Opcodes;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.Predicates;
import org.lambdajs.engine.compiler.link.Steps;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Strings;

/** Converts script values to JVM primitives, leaving the code when one is of another type. */
public final class Unboxing {
  /** The types whose conversion to a number runs no script and needs no parsing. */
  public static final int NUMBER_LIKE = Seen.NUMBER | Seen.BOOLEAN | Seen.NULLISH;

  /** Sums of this many ints are still exact as doubles. */
  private static final int MAX_EXACT_DEPTH = 8;

  private Unboxing() {}

  public static Node toInt(GraphBuilder g, Node value) {
    if (value.type == double.class) {
      if (value.isInstruction(Opcodes.I2D)) {
        return value.inputs[0];
      }
      g.guard(g.pure(Predicates.class, "isInt", value));
      return g.instruction(Opcodes.D2I, int.class, value);
    }
    return value.type == int.class ? value : unbox(g, value, Integer.class, "intValue");
  }

  public static Node toBoolean(GraphBuilder g, Node value) {
    return value.type == boolean.class ? value : unbox(g, value, Boolean.class, "booleanValue");
  }

  private static Node unbox(GraphBuilder g, Node value, Class<?> box, String method) {
    Node cast = g.cast(value, box);
    return (value.types & Seen.EMPTY) == 0
        ? g.pure(box, method, cast)
        : g.checked(box, method, cast);
  }

  /** {@code types} are the expected ones, within {@link #NUMBER_LIKE}. */
  public static Node toDouble(GraphBuilder g, Node value, int types) {
    if (value.type == double.class) {
      return value;
    }
    if (value.type == int.class || types == Seen.INT) {
      return g.widen(toInt(g, value), double.class);
    }
    if (Seen.only(types, Seen.NUMBER)) {
      expect(g, value, Seen.NUMBER, Numbers.class, "isNumber");
      return g.pure(Numbers.class, "unbox", value);
    }
    expect(g, value, NUMBER_LIKE, Predicates.class, "isNumberLike");
    return g.pure(Steps.class, "numberOf", value);
  }

  /** Guards with a predicate, unless the value is known to have one of the types. */
  public static void expect(
      GraphBuilder g, Node value, int types, Class<?> owner, String predicate) {
    if (!Seen.only(g.refined(value).types, types)) {
      g.guard(g.pure(owner, predicate, value));
    }
  }

  /** #sec-toint32, for the expected types, which are within {@link #NUMBER_LIKE}. */
  public static Node toInt32(GraphBuilder g, Node value, int types) {
    if (value.type == double.class) {
      return truncate(g, value);
    }
    if (value.type == int.class || types == Seen.INT) {
      return toInt(g, value);
    }
    expect(g, value, NUMBER_LIKE, Predicates.class, "isNumberLike");
    return g.pure(Steps.class, "int32Of", value);
  }

  /** Sums and quotients of ints wrap around just as their exact values do. */
  private static Node truncate(GraphBuilder g, Node value) {
    if (value.constant() instanceof Double known) {
      return g.constant(Numbers.toInt32(known));
    }
    if (isWhole(value, MAX_EXACT_DEPTH)) {
      if (value.inputs.length == 1) {
        return value.inputs[0];
      }
      int opcode = value.isInstruction(Opcodes.DADD) ? Opcodes.IADD : Opcodes.ISUB;
      return g.instruction(
          opcode, int.class, truncate(g, value.inputs[0]), truncate(g, value.inputs[1]));
    }
    if (value.isInstruction(Opcodes.DDIV)
        && value.inputs[0].isInstruction(Opcodes.I2D)
        && value.inputs[1].constant() instanceof Double divisor
        && divisor >= 1
        && Predicates.isInt(divisor)) {
      return g.instruction(
          Opcodes.IDIV, int.class, value.inputs[0].inputs[0], g.constant(divisor.intValue()));
    }
    return g.pure(Numbers.class, "toInt32", value);
  }

  private static boolean isWhole(Node value, int depth) {
    if (value.constant() instanceof Double known) {
      return known == Math.rint(known) && Math.abs(known) <= 1L << Integer.SIZE;
    }
    if (value.isInstruction(Opcodes.DADD) || value.isInstruction(Opcodes.DSUB)) {
      return depth > 0
          && isWhole(value.inputs[0], depth - 1)
          && isWhole(value.inputs[1], depth - 1);
    }
    return value.isInstruction(Opcodes.I2D)
        || (value.detail instanceof Method method
            && method.getDeclaringClass() == Steps.class
            && method.getName().equals("unsigned"));
  }

  /** An index, from a key that is expected to be a whole number of the given types. */
  public static Node toIndex(GraphBuilder g, Node key, int types) {
    if (key.type == int.class || (key.type != double.class && types == Seen.INT)) {
      return toInt(g, key);
    }
    Node number = toDouble(g, key, Seen.NUMBER);
    Node index = g.instruction(Opcodes.D2I, int.class, number);
    g.guard(g.test(Condition.DOUBLE_EQUAL, g.widen(index, double.class), number));
    return index;
  }

  /** A flat string, from a value that is expected to have one of the string types. */
  public static Node toText(GraphBuilder g, Node value, int types) {
    if (types == Seen.STRING) {
      return g.cast(value, String.class);
    }
    expect(g, value, Seen.TEXT, Strings.class, "isString");
    return g.pure(Object.class, "toString", value);
  }

  /** #sec-toboolean; it guesses only for booleans and ints. */
  public static Node truthy(GraphBuilder g, Node value, int types) {
    if (value.constant() != null) {
      return g.constant(Conversions.toBoolean(value.constant()));
    }
    if (value.type == double.class) {
      return g.pure(Numbers.class, "isTruthy", value);
    }
    if (types == Seen.BOOLEAN) {
      return toBoolean(g, value);
    }
    if (types == Seen.INT) {
      return g.not(g.test(Condition.INT_EQUAL, toInt(g, value), g.constant(0)));
    }
    return Seen.only(g.refined(value).types, Seen.OBJECT | Seen.NULLISH)
        ? g.instanceOf(value, JsObject.class)
        : g.pure(Conversions.class, "toBoolean", value);
  }
}
