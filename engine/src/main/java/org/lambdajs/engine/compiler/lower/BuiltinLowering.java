package org.lambdajs.engine.compiler.lower;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.compiler.link.ArrayAccess;
import org.lambdajs.engine.compiler.link.Steps;
import org.lambdajs.engine.interpreter.feedback.ScriptedCall;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.builtin.BuiltinMethod;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.value.Numbers;

/** The built-ins that are so small and hot that their call would cost more than they do. */
final class BuiltinLowering {

  private final Instruction in;
  private final GraphBuilder g;
  private final Node self;
  private final List<Node> arguments;

  private BuiltinLowering(Instruction in, Node self, List<Node> arguments) {
    this.in = in;
    this.g = in.g;
    this.self = self;
    this.arguments = arguments;
  }

  /** Null when the built-in must be called. */
  static @Nullable Node lower(
      Instruction in, BuiltinMethod builtin, Node self, List<Node> arguments) {
    BuiltinLowering lowering = new BuiltinLowering(in, self, arguments);
    String name = builtin.qualifiedName();
    if (name.startsWith("Math.")) {
      return lowering.math(name.substring("Math.".length()));
    }
    return switch (name) {
      case BuiltinFunction.CALL -> lowering.call();
      case "Array.prototype.push" -> lowering.push();
      case "Array.prototype.pop" -> lowering.pop();
      case "String.prototype.charCodeAt" -> lowering.atIndex(true);
      case "String.prototype.charAt" -> lowering.atIndex(false);
      case "String.fromCharCode" -> lowering.fromCharCode();
      case "String.prototype.substring", "String.prototype.slice" -> lowering.cut();
      case "Number.parseInt", "Number.parseFloat" ->
          lowering.takes(1, Seen.INT) ? lowering.int32(0) : null;
      case "Array.isArray" -> lowering.isArray();

      default -> lowering.scripted(builtin);
    };
  }

  /** An array method with a callback, in the form that the interpreter has used at this site. */
  private @Nullable Node scripted(BuiltinMethod builtin) {
    ScriptedCall scripted = in.profile().targets(in.pc).scripted();
    if (scripted == null
        || scripted.builtin().method() != builtin
        || scripted.count() != arguments.size()
        || in.profile().targets(in.pc).seen().size() != 1
        || !Seen.only(in.first(), Seen.ARRAY)) {
      return null;
    }
    Node array = g.cast(self, JsArray.class);
    g.guard(g.read(ScriptedCall.class, "suits", g.realm(), array));
    Node callback = g.cast(arguments.get(0), Closure.class);
    if (callback.op != Op.NEW) {
      g.guardNot(g.instanceOf(callback, Closure.ClassConstructor.class));
    }
    Node second = arguments.size() > 1 ? arguments.get(1) : g.constant(scripted.spareArgument());
    Closure closure = scripted.closure();
    return CallLowering.body(
        in, closure.instance, g.constant(closure), array, List.of(callback, second), null);
  }

  /** Only proxies and objects of the host have anything to say. */
  private @Nullable Node isArray() {
    if (arguments.size() != 1) {
      return null;
    }
    g.guardNot(g.instanceOf(arguments.get(0), ExoticObject.class));
    return g.instanceOf(arguments.get(0), JsArray.class);
  }

  private int types(int index) {
    return in.expected(arguments.get(index), Seen.argument(in.second(), index));
  }

  /** Whether there are so many arguments, at most two, and all are expected to have the types. */
  private boolean takes(int count, int allowed) {
    return arguments.size() == count && Seen.only(types(0) | types(count - 1), allowed);
  }

  private Node number(int index) {
    return Unboxing.toDouble(g, arguments.get(index), types(index));
  }

  private Node int32(int index) {
    return Unboxing.toInt32(g, arguments.get(index), types(index));
  }

  private @Nullable Node math(String name) {
    if (takes(1, Seen.NUMBER)) {
      boolean isInt = types(0) == Seen.INT;
      return switch (name) {
        case "floor", "ceil" -> isInt ? int32(0) : in.narrowed(g.pure(Math.class, name, number(0)));
        case "round" -> isInt ? int32(0) : in.narrowed(g.pure(Numbers.class, name, number(0)));
        case "abs" ->
            isInt && in.outcome() == Seen.INT
                ? g.checked(Math.class, "absExact", int32(0))
                : g.pure(Math.class, name, number(0));
        case "sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log" ->
            g.pure(Math.class, name, number(0));
        case "clz32" -> g.pure(Integer.class, "numberOfLeadingZeros", int32(0));
        default -> null;
      };
    }
    if (takes(2, Seen.NUMBER)) {
      return switch (name) {
        case "min", "max" ->
            takes(2, Seen.INT)
                ? g.pure(Math.class, name, int32(0), int32(1))
                : g.pure(Math.class, name, number(0), number(1));
        case "pow" ->
            takes(2, Seen.INT)
                ? in.narrowed(g.pure(Math.class, name, number(0), number(1)))
                : g.pure(Math.class, name, number(0), number(1));
        case "atan2" -> g.pure(Math.class, name, number(0), number(1));
        case "imul" -> g.instruction(Opcodes.IMUL, int.class, int32(0), int32(1));
        default -> null;
      };
    }
    return null;
  }

  private Node call() {
    Node receiver = arguments.isEmpty() ? g.constant(UNDEFINED) : arguments.get(0);
    List<Node> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
    return CallLowering.dispatch(
        in, self, receiver, rest, in.profile().targets(in.pc).forwarded(), null);
  }

  private @Nullable Node push() {
    if (arguments.size() != 1 || !Seen.only(in.first(), Seen.ARRAY)) {
      return null;
    }
    Node array = g.cast(self, JsArray.class);
    Node length = g.field(array, "length");
    // The feedback shows each array before the push, when an empty one has no kind yet.
    int kinds = in.first() | (types(0) == Seen.INT ? 0 : Seen.DOUBLE_ARRAY);
    ElementLowering.store(
        g, array, length, ElementLowering.elementFor(g, arguments.get(0), types(0), kinds));
    return g.instruction(Opcodes.IADD, int.class, length, g.constant(1));
  }

  private @Nullable Node pop() {
    if (!Seen.only(in.first(), Seen.ARRAY)) {
      return null;
    }
    Node value = g.effect(ArrayAccess.class, "pop", g.cast(self, JsArray.class));
    g.guardNot(g.isNull(value));
    g.forget("length");
    return value;
  }

  /** Null unless the call reads one character of a string. */
  private @Nullable Node atIndex(boolean asCode) {
    if (!Seen.only(in.first(), Seen.TEXT) || !takes(1, Seen.NUMBER)) {
      return null;
    }
    Node text = Unboxing.toText(g, self, in.first());
    Node index = Unboxing.toIndex(g, arguments.get(0), types(0));
    if (!asCode) {
      return g.pure(Steps.class, "charAt", text, index);
    }
    return in.outcome() == Seen.INT
        ? g.checked(Steps.class, "charCodeAt", text, index)
        : g.pure(Steps.class, "charCodeOrNaN", text, index);
  }

  /** Negative indexes, and two that are out of order, leave the code and then get the call. */
  private @Nullable Node cut() {
    if (!Seen.only(in.first(), Seen.TEXT) || !takes(2, Seen.INT)) {
      return null;
    }
    Node text = Unboxing.toText(g, self, in.first());
    g.guardNot(g.test(Condition.INT_LESS, int32(0), g.constant(0)));
    g.guard(g.test(Condition.INT_LESS_OR_EQUAL, int32(0), int32(1)));
    return g.fallible(Steps.class, "cut", g.realm(), text, int32(0), int32(1));
  }

  private @Nullable Node fromCharCode() {
    return takes(1, Seen.NUMBER) ? g.pure(Steps.class, "character", int32(0)) : null;
  }
}
