package org.lambdajs.engine.compiler.lower;

import net.bytebuddy.jar.asm.Opcodes;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Join;
import org.lambdajs.engine.compiler.ir.Condition;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;

/** Iteration, which over plain arrays is indexing. */
final class IterationLowering {
  private IterationLowering() {}

  static Node start(Instruction in) {
    GraphBuilder g = in.g;
    if (in.outcome() != Seen.OBJECT) {
      return g.script(IteratorRecord.class, "of", g.realm(), in.source(1));
    }
    Node array = g.cast(in.source(1), JsArray.class);
    g.guard(g.read(IteratorRecord.class, "iteratesPlainly", g.realm(), array));
    Node iteration = g.allocate(IteratorRecord.class, array);
    g.rememberFinal(iteration, "array", array);
    g.remember(iteration, "done", g.constant(false));
    g.remember(iteration, "index", g.constant(0));
    return iteration;
  }

  static Node step(Instruction in) {
    GraphBuilder g = in.g;
    Node iteration = g.view(in.source(1), IteratorRecord.class);
    if (in.outcome() != Seen.OBJECT || !Seen.only(in.first(), Seen.ARRAY)) {
      return g.script(IteratorRecord.class, "step", iteration, g.realm())
          .withTypes(Seen.VALUE | Seen.EMPTY);
    }
    Node array = g.finalField(iteration, "array");
    if (iteration.op != Op.NEW) {
      g.guardNot(g.isNull(array));
    }
    g.guardNot(g.field(iteration, "done"));
    Node index = g.field(iteration, "index");
    Join more = new Join();
    Join result = new Join();
    Node hasMore = g.test(Condition.INT_LESS, index, ElementLowering.length(g, array));
    if (in.second() == 0 && !in.walker.endsLoopIfEmpty(in)) {
      // A pattern that has always found its element.
      g.guard(hasMore);
    }
    g.jumpIf(hasMore, more);
    g.setField(iteration, "done", g.constant(true));
    if (!in.walker.jumpAsEmpty(in)) {
      g.jump(result, g.constant(null));
    }
    g.bind(more);
    Node value = ElementLowering.load(g, array, index, in.first());
    g.setField(iteration, "index", g.instruction(Opcodes.IADD, int.class, index, g.constant(1)));
    g.jump(result, value);
    return g.bindValue(result);
  }
}
