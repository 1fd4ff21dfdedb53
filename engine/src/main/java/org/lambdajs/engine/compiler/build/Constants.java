package org.lambdajs.engine.compiler.build;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.feedback.Access;
import org.lambdajs.engine.interpreter.feedback.AccessTable;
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

/** The constants of one graph, each a single node. */
final class Constants {
  private final boolean portable;
  private final Map<Object, Node> primitives = new HashMap<>();
  private final IdentityHashMap<@Nullable Object, Node> references = new IdentityHashMap<>();

  Constants(boolean portable) {
    this.portable = portable;
  }

  /** Numbers and booleans are unboxed. */
  Node of(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Double || value instanceof Boolean) {
      Class<?> number = value instanceof Integer ? int.class : double.class;
      return primitive(value instanceof Boolean ? boolean.class : number, value);
    }
    return reference(value);
  }

  Node primitive(Class<?> type, Object value) {
    return primitives.computeIfAbsent(value, key -> new Node(Op.CONSTANT, type, value));
  }

  Node reference(@Nullable Object value) {
    if (portable && value != null && belongsToRealm(value)) {
      // It would join two realms.
      throw new IllegalStateException("portable code can't hold " + value.getClass());
    }
    return references.computeIfAbsent(
        value,
        key ->
            new Node(
                Op.CONSTANT, value == null ? Object.class : Members.visibleType(value), value));
  }

  private static boolean belongsToRealm(Object value) {
    if (value instanceof Access access) {
      return access.prototype != null
          || access.assumptions.length > 0
          || belongsToRealm(access.shape);
    }
    return value instanceof JsObject
        || value instanceof Realm
        || value instanceof Agent
        || value instanceof Scope
        || value instanceof Cell
        || value instanceof Dictionary
        || value instanceof Rope
        || value instanceof GlobalName
        || value instanceof FunctionInstance
        || value instanceof InterpretedFunction
        || value instanceof PropertySite
        || value instanceof AccessTable;
  }
}
