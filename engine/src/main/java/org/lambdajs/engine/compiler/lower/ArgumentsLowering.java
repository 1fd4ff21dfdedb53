package org.lambdajs.engine.compiler.lower;

import java.util.List;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;

/** {@code arguments} where it is only counted, indexed or forwarded. */
final class ArgumentsLowering {

  private ArgumentsLowering() {}

  static Node lower(Instruction in) {
    GraphBuilder g = in.g;
    Node arguments =
        g.view(in.source(in.opcode == Opcode.APPLY_ARGUMENTS ? 4 : 1), CallArguments.class);
    Node direct = in.trusts() ? direct(in, arguments) : null;
    if (direct != null) {
      return direct;
    }
    if (arguments.ingredients != null) {
      in.compilation.noteArgumentsEscape(in.walker);
    }
    Node callee = in.walker.callee;
    return switch (in.opcode) {
      case ARGUMENT_COUNT -> g.script(CallArguments.class, "length", arguments, callee);
      case ARGUMENT_AT -> g.script(CallArguments.class, "get", arguments, callee, in.source(2));
      default ->
          g.script(
              CallArguments.class,
              "forward",
              arguments,
              callee,
              in.source(1),
              in.source(2),
              in.source(3));
    };
  }

  private static @Nullable Node direct(Instruction in, Node arguments) {
    GraphBuilder g = in.g;
    Object apply =
        in.opcode == Opcode.APPLY_ARGUMENTS ? CallLowering.soleTarget(in, in.source(1)) : null;
    if (in.opcode == Opcode.APPLY_ARGUMENTS && !BuiltinFunction.is(apply, BuiltinFunction.APPLY)) {
      return null;
    }
    List<Node> known = in.compilation.argumentsEscape(in.walker) ? null : arguments.ingredients;
    if (known == null) {
      g.guard(g.isNull(g.field(arguments, "object")));
    }
    if (in.opcode == Opcode.ARGUMENT_COUNT) {
      return known != null
          ? g.constant(known.size())
          : g.instruction(Opcodes.ARRAYLENGTH, int.class, g.finalField(arguments, "values"));
    }
    if (in.opcode == Opcode.ARGUMENT_AT) {
      if (known != null
          && in.source(2).constant() instanceof Integer index
          && index >= 0
          && index < known.size()) {
        return known.get(index);
      }
      return g.loadElement(
          g.finalField(arguments, "values"), Unboxing.toInt(g, in.source(2)), true);
    }
    g.guard(g.same(in.source(1), g.constant(apply)));
    if (known != null) {
      return CallLowering.dispatch(
          in, in.source(2), in.source(3), known, in.profile().targets(in.pc).forwarded(), null);
    }
    Node target = g.fallible(Calls.class, "callable", g.realm(), in.source(2));
    return g.script(
        JsObject.class, "invoke", target, in.source(3), g.finalField(arguments, "values"));
  }
}
