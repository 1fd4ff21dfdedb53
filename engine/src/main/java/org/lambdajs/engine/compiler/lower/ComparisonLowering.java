package org.lambdajs.engine.compiler.lower;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.reflect.Method;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.build.FunctionWalker;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.Predicates;
import org.lambdajs.engine.compiler.link.Steps;
import org.lambdajs.engine.interpreter.feedback.Access;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.function.BoundFunction;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** Equality, order, {@code typeof} and {@code instanceof}. */
final class ComparisonLowering {
  /** Strict equality with a value of these types is identity. */
  private static final int BY_IDENTITY = Seen.NULLISH | Seen.BOOLEAN | Seen.OTHER;

  private static final int OBJECT_OR_NULLISH = Seen.OBJECT | Seen.NULLISH;

  private ComparisonLowering() {}

  static Node order(Instruction in) {
    GraphBuilder g = in.g;
    int leftTypes = in.expected(in.source(1), in.first());
    int rightTypes = in.expected(in.source(2), in.second());
    boolean strict = in.opcode == Opcode.LESS || in.opcode == Opcode.GREATER;
    boolean swapped = in.opcode == Opcode.GREATER || in.opcode == Opcode.GREATER_OR_EQUAL;
    Node a;
    Node b;
    if ((leftTypes | rightTypes) == Seen.INT) {
      a = Unboxing.toInt(g, in.source(1));
      b = Unboxing.toInt(g, in.source(2));
    } else if (Seen.only(leftTypes | rightTypes, Unboxing.NUMBER_LIKE)) {
      a = Unboxing.toDouble(g, in.source(1), leftTypes);
      b = Unboxing.toDouble(g, in.source(2), rightTypes);
    } else if (Seen.only(leftTypes | rightTypes, Seen.TEXT)) {
      a =
          g.pure(
              String.class,
              "compareTo",
              Unboxing.toText(g, in.source(1), leftTypes),
              Unboxing.toText(g, in.source(2), rightTypes));
      b = g.constant(0);
    } else {
      String name = (swapped ? "greater" : "less") + (strict ? "" : "OrEqual");
      return g.script(Comparisons.class, name, g.realm(), in.source(1), in.source(2));
    }
    Condition onInts = strict ? Condition.INT_LESS : Condition.INT_LESS_OR_EQUAL;
    Condition onDoubles = strict ? Condition.DOUBLE_LESS : Condition.DOUBLE_LESS_OR_EQUAL;
    return g.test(a.type == int.class ? onInts : onDoubles, swapped ? b : a, swapped ? a : b);
  }

  static Node equality(Instruction in) {
    GraphBuilder g = in.g;
    Node left = in.source(1);
    Node right = in.source(2);
    if (left.constant() != null && right.constant() != null && in.opcode == Opcode.STRICT_EQUAL) {
      return g.constant(Comparisons.strictlyEqual(left.constant(), right.constant()));
    }
    int leftTypes = in.expected(left, in.first());
    int rightTypes = in.expected(right, in.second());
    int both = leftTypes | rightTypes;
    if (both == Seen.INT) {
      return g.test(Condition.INT_EQUAL, Unboxing.toInt(g, left), Unboxing.toInt(g, right));
    }
    if (Seen.only(both, Seen.NUMBER)) {
      return g.test(
          Condition.DOUBLE_EQUAL,
          Unboxing.toDouble(g, left, leftTypes),
          Unboxing.toDouble(g, right, rightTypes));
    }
    if (both == Seen.BOOLEAN) {
      return g.test(Condition.INT_EQUAL, Unboxing.toBoolean(g, left), Unboxing.toBoolean(g, right));
    }
    if (in.opcode == Opcode.EQUAL) {
      if (left.types == Seen.NULLISH || right.types == Seen.NULLISH) {
        return FunctionWalker.isNullish(g, left.types == Seen.NULLISH ? right : left);
      }
      if (!Seen.only(both, Seen.TEXT)) {
        return loose(g, left, right, both);
      }
      Unboxing.expect(g, left, Seen.TEXT, Strings.class, "isString");
      Unboxing.expect(g, right, Seen.TEXT, Strings.class, "isString");
    }
    return left.isConstant()
        ? strict(g, right, rightTypes, left, leftTypes)
        : strict(g, left, leftTypes, right, rightTypes);
  }

  private static Node loose(GraphBuilder g, Node left, Node right, int types) {
    if (types == Seen.OBJECT) {
      return sameObject(g, g.cast(left, JsObject.class), g.cast(right, JsObject.class));
    }
    if (!Seen.only(types, OBJECT_OR_NULLISH)) {
      return g.script(Comparisons.class, "looselyEqual", g.realm(), left, right);
    }
    Unboxing.expect(g, left, OBJECT_OR_NULLISH, Predicates.class, "isObjectOrNullish");
    Unboxing.expect(g, right, OBJECT_OR_NULLISH, Predicates.class, "isObjectOrNullish");
    return g.read(Predicates.class, "sameOrBothNullish", left, right);
  }

  private static Node strict(GraphBuilder g, Node left, int leftTypes, Node right, int rightTypes) {
    int numbers = (right.types & Seen.NUMBER) == 0 ? 0 : Seen.NUMBER;
    int texts = (right.types & Seen.TEXT) == 0 ? 0 : Seen.TEXT;
    if ((g.refined(left).types & (right.types | numbers | texts)) == 0) {
      return g.constant(false);
    }
    if (Seen.only(g.refined(left).types & Seen.VALUE, BY_IDENTITY)
        || Seen.only(g.refined(right).types & Seen.VALUE, BY_IDENTITY)) {
      return g.same(left, right);
    }
    if (Seen.only(g.refined(left).types & Seen.VALUE, BY_IDENTITY | Seen.OBJECT)
        || Seen.only(g.refined(right).types & Seen.VALUE, BY_IDENTITY | Seen.OBJECT)) {
      return sameObject(g, left, right);
    }
    if (right.constant() instanceof String text) {
      return left.detail instanceof Method method
              && method.getDeclaringClass() == Conversions.class
              && method.getName().equals("typeOf")
          ? isOfType(g, left.inputs[0], text)
          : equalsText(g, left, text);
    }
    if (Seen.only(leftTypes, OBJECT_OR_NULLISH) || Seen.only(rightTypes, OBJECT_OR_NULLISH)) {
      Node known = Seen.only(leftTypes, OBJECT_OR_NULLISH) ? left : right;
      Unboxing.expect(g, known, OBJECT_OR_NULLISH, Predicates.class, "isObjectOrNullish");
      return sameObject(g, left, right);
    }
    // Two of the host's dates are equal only until one is changed.
    return (left.types & right.types & Seen.OBJECT) == 0
        ? g.pure(Comparisons.class, "strictlyEqual", g.realm(), left, right)
        : g.read(Comparisons.class, "strictlyEqual", g.realm(), left, right);
  }

  /** Identity, but for the host's equal values. */
  private static Node sameObject(GraphBuilder g, Node left, Node right) {
    return mayBeHostValue(left) && mayBeHostValue(right)
        ? g.read(HostWrapper.class, "same", left, right)
        : g.same(left, right);
  }

  private static boolean mayBeHostValue(Node node) {
    return node.constant() == null || node.constant() instanceof HostWrapper;
  }

  /** A run of comparisons with single characters, as in a scanner, reads the character once. */
  private static Node equalsText(GraphBuilder g, Node value, String text) {
    return text.length() == 1
        ? g.test(
            Condition.INT_EQUAL,
            g.pure(Steps.class, "onlyCharacter", value),
            g.constant((int) text.charAt(0)))
        : g.pure(Predicates.class, "equalsText", value, g.constant(text));
  }

  static Node typeOf(GraphBuilder g, Node value) {
    if (value.constant() != null) {
      return g.constant(Conversions.typeOf(value.constant()));
    }
    if (Seen.only(value.types, Seen.NUMBER)) {
      return g.constant("number");
    }
    return Seen.only(g.refined(value).types, Seen.TEXT)
        ? g.constant("string")
        : g.pure(Conversions.class, "typeOf", value);
  }

  private static Node isOfType(GraphBuilder g, Node value, String type) {
    return switch (type) {
      case "undefined" -> g.same(value, g.constant(UNDEFINED));
      case "number" -> g.pure(Numbers.class, "isNumber", value);
      case "string" -> g.pure(Strings.class, "isString", value);
      case "boolean" -> g.instanceOf(value, Boolean.class);
      case "function" -> g.pure(Calls.class, "isCallable", value);
      default -> g.same(g.pure(Conversions.class, "typeOf", value), g.constant(type.intern()));
    };
  }

  static Node instanceOf(Instruction in) {
    GraphBuilder g = in.g;
    Node target = in.source(2);
    if (CallLowering.soleTarget(in, target) instanceof JsFunction constructor
        && !(constructor instanceof BoundFunction)) {
      Access handler = ConstantProperties.find(constructor, Symbol.HAS_INSTANCE);
      Access prototype = ConstantProperties.find(constructor, "prototype");
      if (handler != null
          && BuiltinFunction.is(handler.cell().get(), "Function.prototype[Symbol.hasInstance]")
          && prototype != null
          && prototype.cell().get() instanceof JsObject) {
        g.guard(g.same(target, g.constant(constructor)));
        ConstantProperties.assume(in, handler);
        Node answer =
            g.read(
                Predicates.class,
                "inherits",
                in.source(1),
                ConstantProperties.assume(in, prototype));
        g.guardNot(g.test(Condition.INT_LESS, answer, g.constant(0)));
        return g.not(g.test(Condition.INT_EQUAL, answer, g.constant(0)));
      }
    }
    return g.script(Calls.class, "instanceOf", g.realm(), in.source(1), target);
  }
}
