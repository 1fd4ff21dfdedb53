package org.lambdajs.engine.builtins.collection;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.lambdajs.engine.runtime.object.JsObject;

/** A {@code WeakSet}. */
public final class WeakSetObject extends JsObject {
  final Set<Object> members = Collections.newSetFromMap(new WeakHashMap<>());

  WeakSetObject(JsObject prototype) {
    super(prototype);
  }
}
