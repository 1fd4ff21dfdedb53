package org.lambdajs.engine.compiler.build;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.feedback.Access;
import org.lambdajs.engine.interpreter.feedback.PropertySite;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.global.GlobalName;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.value.Rope;

/**
 * Which constants a class that serves every realm may hold. Anything else would join two realms.
 */
final class Portability {
  private Portability() {}

  static boolean allows(@Nullable Object value) {
    if (value instanceof Access access) {
      return access.prototype == null && access.assumptions.length == 0 && allows(access.shape);
    }
    return !(value instanceof JsObject
        || value instanceof Realm
        || value instanceof Agent
        || value instanceof Scope
        || value instanceof Cell
        || value instanceof Dictionary
        || value instanceof Rope
        || value instanceof GlobalName
        || value instanceof FunctionInstance
        || value instanceof InterpretedFunction
        || value instanceof PropertySite);
  }
}
