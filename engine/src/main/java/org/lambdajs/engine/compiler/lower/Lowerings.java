package org.lambdajs.engine.compiler.lower;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.build.Compilation;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.Steps;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;

/** Sends each instruction to the code that knows its kind. */
public final class Lowerings implements Compilation.Lowering {
  @Override
  public @Nullable Node lower(Instruction in) {
    GraphBuilder g = in.g;
    return switch (in.opcode) {
      case MOVE -> in.source(1);
      case LOAD_EMPTY -> g.constant(null);
      case CHECK_INITIALIZED -> checkInitialized(in);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, POWER -> ArithmeticLowering.arithmetic(in);
      case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
          ArithmeticLowering.bitwise(in);
      case NEGATE, BIT_NOT, INCREMENT, DECREMENT, TO_NUMBER, TO_NUMERIC ->
          ArithmeticLowering.unary(in);
      case TO_STRING, TO_PROPERTY_KEY, NOT, TYPEOF, COERCE_THIS -> conversion(in);
      case EQUAL, STRICT_EQUAL -> ComparisonLowering.equality(in);
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> ComparisonLowering.order(in);
      case INSTANCEOF -> ComparisonLowering.instanceOf(in);
      case IN -> ElementLowering.has(in);
      case THROW -> raise(in);
      case CLOSURE_SCOPE -> VariableLowering.closureScope(in);
      case NEW_SCOPE, COPY_SCOPE -> VariableLowering.newScope(in);
      case GET_CAPTURED, GET_CAPTURED_CONSTANT -> VariableLowering.getCaptured(in);
      case SET_CAPTURED -> VariableLowering.setCaptured(in);
      case GET_GLOBAL -> VariableLowering.getGlobal(in);
      case SET_GLOBAL -> VariableLowering.setGlobal(in);
      case GET_PROPERTY, GET_METHOD, GET_SUPER, GET_PRIVATE -> new PropertyRead(in).lower();
      case SET_PROPERTY, DEFINE_PROPERTY, SET_PRIVATE, DEFINE_PRIVATE ->
          new PropertyWrite(in).lower();
      case GET_PROTOTYPE -> PropertyRead.prototype(in);
      case GET_ELEMENT -> ElementLowering.get(in);
      case SET_ELEMENT -> ElementLowering.set(in);
      case NEW_OBJECT -> AllocationLowering.object(in);
      case NEW_ARRAY -> AllocationLowering.array(in, in.sources(1), in.outcome());
      case NEW_CLOSURE -> AllocationLowering.closure(in);
      case CALL -> CallLowering.call(in);
      case CONSTRUCT -> ConstructLowering.construct(in);
      case ARGUMENT_COUNT, ARGUMENT_AT, APPLY_ARGUMENTS -> ArgumentsLowering.lower(in);
      case GET_ITERATOR -> IterationLowering.start(in);
      case ITERATOR_STEP -> IterationLowering.step(in);
      case CURRENT_COROUTINE -> frame(g);
      case RESUMED_VALUE -> g.loadField(frame(g), "resumedValue");
      case RESUMED_MODE -> g.loadField(frame(g), "resumedMode");
      case OPERATION -> OperationLowering.lower(in);
      case DEBUG_POINT -> DebugLowering.point(in);
      default -> throw new IllegalArgumentException(in.opcode + " is control flow");
    };
  }

  private static Node frame(GraphBuilder g) {
    return requireNonNull(g.graph.frame);
  }

  private static @Nullable Node checkInitialized(Instruction in) {
    GraphBuilder g = in.g;
    Node empty = g.isEmpty(in.source(0));
    if (in.trusts()) {
      g.guardNot(empty);
    } else if (!Boolean.FALSE.equals(g.answer(empty))) {
      g.fallible(
          Steps.class, "checkInitialized", g.realm(), in.source(0), g.constant(in.constant(1)));
    }
    return null;
  }

  private static @Nullable Node raise(Instruction in) {
    in.g.fallible(Steps.class, "raise", in.g.realm(), in.source(0));
    in.g.unreachable();
    return null;
  }

  private static Node conversion(Instruction in) {
    GraphBuilder g = in.g;
    Node value = in.source(1);
    int types = in.expected(value, in.first());
    if (in.opcode == Opcode.NOT) {
      return g.not(Unboxing.truthy(g, value, types));
    }
    if (in.opcode == Opcode.TYPEOF) {
      return ComparisonLowering.typeOf(g, value);
    }
    if (in.opcode == Opcode.COERCE_THIS) {
      return types == Seen.OBJECT
          ? g.cast(value, JsObject.class)
          : g.fallible(Conversions.class, "toThis", g.realm(), value);
    }
    if (in.opcode == Opcode.TO_STRING) {
      return ArithmeticLowering.text(in, value, types);
    }
    if (types == Seen.INT && in.outcome() == Seen.INT) {
      Node index = Unboxing.toInt(g, value);
      g.guardNot(g.test(Condition.INT_LESS, index, g.constant(0)));
      return index;
    }
    return g.script(Conversions.class, "toPropertyKey", g.realm(), value);
  }
}
