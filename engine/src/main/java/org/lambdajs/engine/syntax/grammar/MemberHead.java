package org.lambdajs.engine.syntax.grammar;

import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.PropertyKey;

/**
 * The modifiers and the key that start a member of an object literal or a class.
 *
 * @param kind a getter, a setter, or else a method, though the member may prove to be no function
 */
record MemberHead(
    int start, FunctionKind kind, boolean isAsync, boolean isGenerator, PropertyKey key) {
  boolean hasModifier() {
    return kind != FunctionKind.METHOD || isAsync || isGenerator;
  }

  boolean isNamed(String name) {
    return key instanceof PropertyKey.Named named && named.name().equals(name);
  }
}
