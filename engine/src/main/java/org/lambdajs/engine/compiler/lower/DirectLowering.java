package org.lambdajs.engine.compiler.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.runtime.function.DirectCall;
import org.lambdajs.engine.runtime.function.DirectMember;

/** Calls of Java getters and methods, through their method handles. */
final class DirectLowering {
  private DirectLowering() {}

  /** Null when the member can't be linked. */
  static @Nullable Node call(Instruction in, DirectMember member, Node self, List<Node> arguments) {
    DirectCall link = in.trusts() ? member.link(arguments.size()) : null;
    if (link == null) {
      return null;
    }
    GraphBuilder g = in.g;
    List<Node> inputs = new ArrayList<>(List.of(self));
    inputs.addAll(arguments);

    g.guard(g.readHandle(link.test(), inputs));
    return g.scriptHandle(link.call(), inputs);
  }
}
