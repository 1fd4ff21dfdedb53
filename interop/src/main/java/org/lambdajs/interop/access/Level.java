package org.lambdajs.interop.access;

/** How much of Java is open. Each level includes those before it. */
public enum Level {
  DATA,
  OBJECTS,
  ALL
}
