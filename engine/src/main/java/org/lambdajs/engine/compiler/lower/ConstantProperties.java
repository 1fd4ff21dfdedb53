package org.lambdajs.engine.compiler.lower;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.interpreter.feedback.Access;
import org.lambdajs.engine.interpreter.feedback.BoundAccess;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.Storage;

/** Properties of known functions, which become constants of the code. */
final class ConstantProperties {
  private ConstantProperties() {}

  /** The data property, if it has never changed. The function's properties become cells. */
  static @Nullable Access find(JsFunction function, Object key) {
    Storage.toDictionary(function);
    Access access = BoundAccess.resolve(Access.Purpose.GET, function, key);
    return access != null
            && access.kind == Access.Kind.CELL
            && !access.isAccessor
            && !access.cell().isChanging()
        ? access
        : null;
  }

  static Node assume(Instruction in, Access access) {
    for (Assumption assumption : access.assumptions) {
      in.compilation.assume(assumption);
    }
    in.compilation.assume(requireNonNull(access.cell().constancy()));
    return in.g.constant(access.cell().get());
  }
}
