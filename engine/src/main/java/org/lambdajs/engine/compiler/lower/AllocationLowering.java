package org.lambdajs.engine.compiler.lower;

import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.object.ArrayStore;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/** Objects, arrays and closures, each as a plain {@code new}. */
final class AllocationLowering {
  private AllocationLowering() {}

  static Node object(Instruction in) {
    return allocate(
        in, ShapeTree.forLiteral(in.operand(1)), in.g.intrinsic(Intrinsic.OBJECT_PROTOTYPE));
  }

  /** Ends the tree's slack tracking, since the class of the object is now part of the code. */
  static Node allocate(Instruction in, ShapeTree tree, Node prototype) {
    GraphBuilder g = in.g;
    tree.settle();
    in.compilation.meters.countAllocation(Footprint.ofObject(tree.capacity()));
    Node object = g.allocate(Slots.classOf(tree.capacity()), g.constant(tree.root()), prototype);
    g.remember(object, "shape", g.constant(tree.root()));
    g.remember(object, "prototype", prototype);
    return object;
  }

  static boolean isOrdinaryAllocation(Node value) {
    Node origin = value.origin();
    return origin.op == Op.NEW
        && (origin.type == JsObject.class || Slots.Of2.class.isAssignableFrom(origin.type));
  }

  /** {@code kinds} are the kinds of store that the interpreter chose for these values. */
  static Node array(Instruction in, List<Node> values, int kinds) {
    GraphBuilder g = in.g;
    List<Node> elements = new ArrayList<>(values);
    Node prototype = g.intrinsic(Intrinsic.ARRAY_PROTOTYPE);
    if ((kinds == Seen.INT_ARRAY || kinds == Seen.DOUBLE_ARRAY)
        && elements.stream()
            .allMatch(
                element ->
                    (element.types & Seen.NUMBER) != 0 && (element.types & Seen.EMPTY) == 0)) {
      elements.replaceAll(
          element ->
              kinds == Seen.INT_ARRAY
                  ? Unboxing.toInt(g, element)
                  : Unboxing.toDouble(g, element, Seen.NUMBER));
    }
    Node store;
    if (elements.isEmpty()) {
      store = g.constant(ArrayStore.EMPTY);
    } else if (elements.stream()
            .anyMatch(element -> (element.types & (Seen.NUMBER | Seen.EMPTY)) == 0)
        || kinds == Seen.OBJECT_ARRAY) {
      store = g.newArray(Object[].class, elements);
    } else if (in.trusts() && elements.stream().allMatch(element -> element.type == int.class)) {
      elements.forEach(element -> g.guardNot(ElementLowering.isIntHole(g, element)));
      store = g.newArray(int[].class, elements);
    } else if (elements.stream().allMatch(Node::isPrimitive)) {
      elements.replaceAll(element -> g.widen(element, double.class));
      store = g.newArray(double[].class, elements);
    } else {
      return g.read(JsArray.class, "wrap", g.realm(), g.newArray(Object[].class, elements));
    }
    in.compilation.meters.countAllocation(Footprint.ofObject(elements.size()));
    Node array = g.allocate(JsArray.class, prototype, store, g.constant(elements.size()));
    g.remember(array, "shape", g.constant(JsArray.ROOT));
    g.remember(array, "prototype", prototype);
    g.remember(array, "store", store);
    g.remember(array, "length", g.constant(elements.size()));
    return array;
  }

  /** {@code new Array()} and {@code new Array(length)}; null for other arguments. */
  static @Nullable Node constructArray(Instruction in, List<Node> arguments) {
    GraphBuilder g = in.g;
    if (arguments.isEmpty()) {
      return array(in, arguments, 0);
    }
    if (arguments.size() > 1
        || in.opcode != Opcode.CONSTRUCT
        || in.expected(arguments.get(0), Seen.argument(in.second(), 0)) != Seen.INT) {
      return null;
    }
    Node length = Unboxing.toInt(g, arguments.get(0));
    g.guardNot(g.test(Condition.INT_LESS, length, g.constant(0)));
    if (in.profile().targets(in.pc).makesArraysOfObjects()) {
      g.guard(
          g.test(Condition.INT_LESS_OR_EQUAL, length, g.constant(Tuning.MAX_PREALLOCATED_LENGTH)));
      return g.fallible(JsArray.class, "forObjects", g.realm(), length);
    }
    return g.fallible(
        JsArray.class,
        "withLength",
        g.realm(),
        g.intrinsic(Intrinsic.ARRAY_PROTOTYPE),
        g.instruction(Opcodes.I2L, long.class, length));
  }

  static Node closure(Instruction in) {
    GraphBuilder g = in.g;
    Node scope = VariableLowering.scopeOrNull(g, in.source(2));
    if (g.isPortable()) {
      Node nested =
          g.pure(InterpretedFunction.class, "nested", in.functionNode(), g.constant(in.operand(1)));
      return g.fallible(Closure.class, "create", nested, scope);
    }
    FunctionInstance instance = in.function.nested(in.operand(1));
    FunctionKind kind = instance.info.kind();
    boolean inline = instance.singleClosure() == null && !kind.isClassConstructor();
    if (inline) {
      in.compilation.meters.countAllocation(Footprint.OBJECT);
    }
    Node closure =
        !inline
            ? g.fallible(Closure.class, "create", g.constant(instance), scope)
            : g.allocate(
                Closure.class, g.constant(instance), scope, g.intrinsic(kind.functionPrototype()));
    g.rememberFinal(closure, "instance", g.constant(instance));
    g.rememberFinal(closure, "scope", scope);
    return closure;
  }
}
