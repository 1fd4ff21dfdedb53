package org.lambdajs.engine.compiler.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.operation.ArgumentLists;

/** Calls with spread arguments, which become plain calls where their number never varies. */
final class SpreadLowering {
  private SpreadLowering() {}

  static @Nullable Node list(Instruction in, Node iterable) {
    if (in.first() != Seen.OBJECT) {
      return null;
    }
    Node array = in.g.cast(iterable, JsArray.class);
    in.g.guard(in.g.read(ArgumentLists.class, "spreadsPlainly", in.g.realm(), array));
    return array;
  }

  static @Nullable Node call(Instruction in, List<Node> operands) {
    GraphBuilder g = in.g;
    Node array = g.view(operands.get(2), JsArray.class);
    // The site of a function that is inlined may have seen more than this one caller passes.
    Node length = g.known(array, "length");
    int counts =
        length != null && length.constant() instanceof Integer known
            ? Seen.count(known)
            : in.second();
    if (!in.trusts()
        || Integer.bitCount(counts) != 1
        || counts == Seen.MANY
        || !Seen.only(in.first(), Seen.ARRAY)) {
      return null;
    }
    int count = Integer.numberOfTrailingZeros(counts);
    g.guard(g.test(Condition.INT_EQUAL, g.field(array, "length"), g.constant(count)));
    List<Node> arguments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      arguments.add(ElementLowering.load(g, array, g.constant(i), in.first()));
    }
    return CallLowering.dispatch(
        in,
        operands.get(0),
        operands.get(1),
        arguments,
        in.profile().targets(in.pc),
        operands.get(3));
  }
}
