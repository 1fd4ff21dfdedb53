package org.lambdajs.engine.compiler.lower;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.Steps;
import org.lambdajs.engine.interpreter.feedback.Access;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Construction;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.JsObject;

/** {@code new} and {@code super(...)}: the allocation is inline, and often the constructor too. */
final class ConstructLowering {
  private ConstructLowering() {}

  static Node construct(Instruction in) {
    GraphBuilder g = in.g;
    Node callee = in.source(1);
    Node newTarget = in.source(2);
    List<Node> arguments = in.sources(4);
    if (CallLowering.soleTarget(in, callee) instanceof JsFunction target
        && target.isConstructor()) {
      Node known = CallLowering.require(g, callee, target, null);
      return known(
          in, target, newTarget == callee ? known : g.view(newTarget, JsObject.class), arguments);
    }
    Node checked =
        g.fallible(Calls.class, "constructor", g.realm(), callee, g.constant(in.constant(3)));
    return CallLowering.invoke(
        g, "instantiate", checked, g.view(newTarget, JsObject.class), arguments);
  }

  static Node known(Instruction in, JsFunction target, Node newTarget, List<Node> arguments) {
    GraphBuilder g = in.g;
    if (target instanceof BuiltinFunction builtin) {
      boolean isArray =
          newTarget.constant() == builtin
              && builtin.realm == g.realm
              && BuiltinFunction.is(builtin, "Array");
      Node array = isArray ? AllocationLowering.constructArray(in, arguments) : null;
      return array != null
          ? array
          : g.view(CallLowering.builtin(g, builtin, newTarget, arguments), JsObject.class);
    }
    Node result =
        target instanceof Closure closure ? script(in, closure, newTarget, arguments) : null;
    return result != null
        ? result
        : CallLowering.invoke(g, "instantiate", g.constant(target), newTarget, arguments);
  }

  private static @Nullable Node script(
      Instruction in, Closure constructor, Node newTarget, List<Node> arguments) {
    GraphBuilder g = in.g;
    Node callee = g.constant(constructor);
    if (constructor.info().kind() == FunctionKind.DERIVED_CONSTRUCTOR) {
      Node result =
          g.refined(
              CallLowering.body(
                  in, constructor.instance, callee, newTarget, arguments, g.constant(UNDEFINED)));
      return JsObject.class.isAssignableFrom(result.type)
          ? result
          : g.fallible(Closure.class, "derivedResult", callee, result);
    }
    if (!(newTarget.constant() instanceof Closure owner)) {
      return null;
    }
    Access prototype = ConstantProperties.find(owner, "prototype");
    if (prototype == null || !(prototype.cell().get() instanceof JsObject)) {
      return null;
    }
    Node created =
        AllocationLowering.allocate(
            in, owner.instanceShapes(), ConstantProperties.assume(in, prototype));
    Node self =
        constructor.info().readsNewTarget()
            ? g.allocate(Construction.class, created, newTarget)
            : created;
    Node result = CallLowering.body(in, constructor.instance, callee, self, arguments, created);
    if ((result.types & Seen.OBJECT) == 0) {
      return created;
    }
    return result.types == Seen.OBJECT ? result : g.pure(Steps.class, "objectOr", result, created);
  }
}
