package org.lambdajs.engine.compiler.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.function.Construction;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.global.GlobalDeclarations;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.operation.ArgumentLists;
import org.lambdajs.engine.runtime.operation.KeyEnumerator;

/** Operations. Most are plain calls; these few would hide too much from the code around them. */
final class OperationLowering {
  private static final int OPERANDS = 4;

  private OperationLowering() {}

  static Node lower(Instruction in) {
    Operation operation = Operation.of(in.operand(1));
    List<Node> operands = in.sources(2);
    Node special = specialize(in, operation, operands);
    if (special != null) {
      return special;
    }
    GraphBuilder g = in.g;
    List<Node> inputs = new ArrayList<>(List.of(g.constant(operation), in.walker.callee));
    inputs.addAll(operands);
    inputs.addAll(Collections.nCopies(OPERANDS - operands.size(), g.constant(null)));
    return g.script(Operation.class, "run", inputs.toArray(new Node[0]))
        .withTypes(Seen.VALUE | Seen.EMPTY);
  }

  private static @Nullable Node specialize(
      Instruction in, Operation operation, List<Node> operands) {
    GraphBuilder g = in.g;
    return switch (operation) {
      case NEW_TARGET_OF -> partOfReceiver(g, operands.get(0), "newTargetOf", 1);
      case THIS_OF -> partOfReceiver(g, operands.get(0), "thisOf", 0);
      case CLOSE_ITERATOR -> operands.get(0).op == Op.NEW ? g.constant(null) : null;
      case REST_ARGUMENTS -> rest(in, operands.get(0).ingredients, operands.get(1));
      case SPREAD_LIST -> SpreadLowering.list(in, operands.get(0));
      case CALL_SPREAD -> SpreadLowering.call(in, operands);
      case CHECK_GLOBALS -> perform(in, "check", operands.get(0));
      case DECLARE_GLOBALS -> perform(in, "declare", operands.get(0));
      case CONSTRUCT_FORWARDING -> forward(in, operands);
      case NEXT_KEY ->
          g.script(
                  KeyEnumerator.class,
                  "next",
                  g.view(operands.get(0), KeyEnumerator.class),
                  g.realm())
              .withTypes(Seen.STRING | Seen.EMPTY);
      default -> null;
    };
  }

  private static Node perform(Instruction in, String step, Node declarations) {
    in.g.script(GlobalDeclarations.class, step, declarations, in.g.realm());
    return in.g.constant(null);
  }

  private static Node partOfReceiver(GraphBuilder g, Node receiver, String method, int component) {
    return receiver.op == Op.NEW && receiver.type == Construction.class
        ? receiver.inputs[component]
        : g.pure(ArgumentLists.class, method, receiver);
  }

  private static @Nullable Node rest(Instruction in, @Nullable List<Node> arguments, Node start) {
    return arguments != null && start.constant() instanceof Integer first
        ? AllocationLowering.array(
            in, arguments.subList(Math.min(first, arguments.size()), arguments.size()), 0)
        : null;
  }

  private static @Nullable Node forward(Instruction in, List<Node> operands) {
    List<Node> arguments = operands.get(2).ingredients;
    return arguments != null
            && in.trusts()
            && operands.get(0).constant() instanceof JsFunction parent
            && parent.isConstructor()
        ? ConstructLowering.known(in, parent, in.g.view(operands.get(1), JsObject.class), arguments)
        : null;
  }
}
