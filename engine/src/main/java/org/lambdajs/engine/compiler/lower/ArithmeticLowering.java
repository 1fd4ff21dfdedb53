package org.lambdajs.engine.compiler.lower;

import net.bytebuddy.jar.asm.Opcodes;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.Predicates;
import org.lambdajs.engine.compiler.link.Steps;
import org.lambdajs.engine.interpreter.Operators;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.value.Arithmetic;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Strings;

/** Arithmetic on unboxed ints and doubles, and concatenation. */
final class ArithmeticLowering {
  private ArithmeticLowering() {}

  static Node arithmetic(Instruction in) {
    GraphBuilder g = in.g;
    Node left = in.source(1);
    Node right = in.source(2);
    int leftTypes = in.expected(left, in.first());
    int rightTypes = in.expected(right, in.second());
    if (!Seen.only(leftTypes | rightTypes, Unboxing.NUMBER_LIKE)) {
      return in.opcode == Opcode.ADD ? add(in, leftTypes, rightTypes) : generic(in);
    }
    boolean isSum = in.opcode == Opcode.ADD || in.opcode == Opcode.SUBTRACT;
    if (isSum && (leftTypes | rightTypes) == Seen.INT && Uses.truncate(in)) {
      int wrapping = in.opcode == Opcode.ADD ? Opcodes.IADD : Opcodes.ISUB;
      return g.instruction(wrapping, int.class, Unboxing.toInt(g, left), Unboxing.toInt(g, right));
    }
    if ((leftTypes | rightTypes | in.outcome()) == Seen.INT
        && in.opcode != Opcode.DIVIDE
        && in.opcode != Opcode.POWER) {
      return onInts(in, Unboxing.toInt(g, left), Unboxing.toInt(g, right));
    }
    Node a = Unboxing.toDouble(g, left, leftTypes);
    Node b = Unboxing.toDouble(g, right, rightTypes);
    return switch (in.opcode) {
      case ADD -> g.instruction(Opcodes.DADD, double.class, a, b);
      case SUBTRACT -> g.instruction(Opcodes.DSUB, double.class, a, b);
      case MULTIPLY -> g.instruction(Opcodes.DMUL, double.class, a, b);
      case DIVIDE ->
          narrowedFromInts(
              in, g.instruction(Opcodes.DDIV, double.class, a, b), leftTypes | rightTypes);
      case REMAINDER -> in.narrowed(g.pure(Numbers.class, "remainder", a, b));
      default -> narrowedFromInts(in, g.pure(Math.class, "pow", a, b), leftTypes | rightTypes);
    };
  }

  private static Node narrowedFromInts(Instruction in, Node result, int operandTypes) {
    return operandTypes == Seen.INT ? in.narrowed(result) : result;
  }

  private static Node onInts(Instruction in, Node a, Node b) {
    GraphBuilder g = in.g;
    Opcode opcode = in.opcode;
    if (opcode == Opcode.MULTIPLY) {
      Node product = g.checked(Math.class, "multiplyExact", a, b);
      if (!isPositive(a) && !isPositive(b) && a != b && !Uses.ignoreSignOfZero(in)) {
        g.guardNot(g.pure(Predicates.class, "isNegativeZero", product, a, b));
      }
      return product;
    }
    if (opcode == Opcode.REMAINDER) {
      if (!isPositive(b)) {
        g.guardNot(g.test(Condition.INT_EQUAL, b, g.constant(0)));
      }
      Node remainder = g.instruction(Opcodes.IREM, int.class, a, b);
      if (!Uses.ignoreSignOfZero(in)) {
        g.guardNot(g.pure(Predicates.class, "isNegativeZero", remainder, a, a));
      }
      return remainder;
    }
    if (b.constant() instanceof Integer one && one == 1) {
      return step(g, a, opcode == Opcode.ADD ? 1 : -1);
    }
    return g.checked(Math.class, opcode == Opcode.ADD ? "addExact" : "subtractExact", a, b);
  }

  /** Without an overflow check, HotSpot can see a counted loop. */
  private static Node step(GraphBuilder g, Node value, int delta) {
    return g.canStep(value, delta)
        ? g.instruction(Opcodes.IADD, int.class, value, g.constant(delta))
        : g.checked(Math.class, "addExact", value, g.constant(delta));
  }

  private static boolean isPositive(Node value) {
    return value.constant() instanceof Integer known && known > 0;
  }

  private static Node add(Instruction in, int leftTypes, int rightTypes) {
    GraphBuilder g = in.g;
    boolean hasText = Seen.only(leftTypes, Seen.TEXT) || Seen.only(rightTypes, Seen.TEXT);
    if (hasText && isPrintable(leftTypes) && isPrintable(rightTypes)) {
      Node left = text(in, in.source(1), leftTypes);
      Node right = text(in, in.source(2), rightTypes);
      return g.fallible(Strings.class, "concat", g.realm(), left, right).withTypes(Seen.TEXT);
    }
    Node sum = g.script(Arithmetic.class, "add", g.realm(), in.source(1), in.source(2));
    boolean surelyText =
        Seen.only(in.source(1).types, Seen.TEXT) || Seen.only(in.source(2).types, Seen.TEXT);
    return surelyText ? sum.withTypes(Seen.TEXT) : sum;
  }

  private static boolean isPrintable(int types) {
    return Seen.only(types, Seen.TEXT) || Seen.only(types, Seen.NUMBER);
  }

  /** The value as a string or rope. */
  static Node text(Instruction in, Node value, int types) {
    GraphBuilder g = in.g;
    if (Seen.only(types, Seen.TEXT)) {
      Unboxing.expect(g, value, Seen.TEXT, Strings.class, "isString");
      return value;
    }
    if (types == Seen.INT) {
      return g.pure(String.class, "valueOf", Unboxing.toInt(g, value));
    }
    if (Seen.only(types, Seen.NUMBER)) {
      return g.pure(NumberPrinter.class, "print", Unboxing.toDouble(g, value, types));
    }
    return g.script(Conversions.class, "toStringValue", g.realm(), value).withTypes(Seen.TEXT);
  }

  private static Node generic(Instruction in) {
    GraphBuilder g = in.g;
    return g.script(
            Arithmetic.class,
            "apply",
            g.realm(),
            g.constant(Operators.operatorOf(in.opcode)),
            in.source(1),
            in.source(2))
        .withTypes(Seen.NUMBER | Seen.BIGINT);
  }

  static Node bitwise(Instruction in) {
    GraphBuilder g = in.g;
    int leftTypes = in.expected(in.source(1), in.first());
    int rightTypes = in.expected(in.source(2), in.second());
    if (!Seen.only(leftTypes | rightTypes, Unboxing.NUMBER_LIKE)) {
      return generic(in);
    }
    Node a = Unboxing.toInt32(g, in.source(1), leftTypes);
    Node b = Unboxing.toInt32(g, in.source(2), rightTypes);
    int opcode =
        switch (in.opcode) {
          case BIT_AND -> Opcodes.IAND;
          case BIT_OR -> Opcodes.IOR;
          case BIT_XOR -> Opcodes.IXOR;
          case SHIFT_LEFT -> Opcodes.ISHL;
          case SHIFT_RIGHT -> Opcodes.ISHR;
          default -> Opcodes.IUSHR;
        };
    boolean identity = opcode != Opcodes.IAND && b == g.constant(0);
    Node result = identity ? a : g.instruction(opcode, int.class, a, b);
    if (opcode != Opcodes.IUSHR
        || (b.constant() instanceof Integer shift && (shift & (Integer.SIZE - 1)) != 0)) {
      return result;
    }
    if (in.outcome() != Seen.INT) {
      return g.pure(Steps.class, "unsigned", result);
    }
    g.guardNot(g.test(Condition.INT_LESS, result, g.constant(0)));
    return result;
  }

  static Node unary(Instruction in) {
    GraphBuilder g = in.g;
    Node value = in.source(1);
    int types = in.expected(value, in.first());
    if (!Seen.only(types, Unboxing.NUMBER_LIKE)) {
      return g.script(Operators.class, "genericUnary", g.constant(in.opcode), g.realm(), value)
          .withTypes(Seen.NUMBER | Seen.BIGINT);
    }
    if (in.opcode == Opcode.BIT_NOT) {
      return g.instruction(
          Opcodes.IXOR, int.class, Unboxing.toInt32(g, value, types), g.constant(-1));
    }
    if (in.opcode == Opcode.TO_NUMBER || in.opcode == Opcode.TO_NUMERIC) {
      return types == Seen.INT ? Unboxing.toInt(g, value) : Unboxing.toDouble(g, value, types);
    }
    boolean ints = (types | in.outcome()) == Seen.INT;
    if (in.opcode == Opcode.NEGATE) {
      return negate(g, value, types, ints);
    }
    int delta = in.opcode == Opcode.INCREMENT ? 1 : -1;
    return ints
        ? step(g, Unboxing.toInt(g, value), delta)
        : g.instruction(
            Opcodes.DADD,
            double.class,
            Unboxing.toDouble(g, value, types),
            g.constant((double) delta));
  }

  private static Node negate(GraphBuilder g, Node value, int types, boolean ints) {
    if (value.isPrimitive() && value.constant() instanceof Number known) {
      return g.constant(Numbers.box(-known.doubleValue()));
    }
    if (!ints) {
      return g.instruction(Opcodes.DNEG, double.class, Unboxing.toDouble(g, value, types));
    }
    Node operand = Unboxing.toInt(g, value);
    g.guardNot(g.test(Condition.INT_EQUAL, operand, g.constant(0)));
    return g.checked(Math.class, "negateExact", operand);
  }
}
