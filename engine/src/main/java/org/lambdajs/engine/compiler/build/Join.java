package org.lambdajs.engine.compiler.build;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Block;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.runtime.object.JsObject;

/** A point that several paths lead to, each with its own values. */
public final class Join {
  record Edge(Block from, Facts facts, @Nullable Node[] values) {}

  final List<Edge> edges = new ArrayList<>(2);

  /** The narrowest type that holds the values of both. */
  static Class<?> commonType(Class<?> a, Class<?> b) {
    if (a.isAssignableFrom(b) || b.isAssignableFrom(a)) {
      return a.isAssignableFrom(b) ? a : b;
    }
    if ((a == int.class && b == double.class) || (a == double.class && b == int.class)) {
      return double.class;
    }
    return JsObject.class.isAssignableFrom(a) && JsObject.class.isAssignableFrom(b)
        ? JsObject.class
        : Object.class;
  }
}
