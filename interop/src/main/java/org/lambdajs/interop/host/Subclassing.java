package org.lambdajs.interop.host;

import org.lambdajs.engine.runtime.object.JsObject;

/** How scripts extend Java's classes. The bridge implements it. */
public interface Subclassing {
  /** What {@code Java.extend} gives for the type. */
  JsObject subclassOf(HostType type);

  /** What the prototype of a script's class inherits from, where it extends a Java type. */
  JsObject newPrototype();

  /** What {@code super(...)} gives in the constructor of such a class. */
  JsObject instantiate(HostType type, JsObject scriptClass, Object[] arguments);
}
