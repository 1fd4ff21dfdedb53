package org.lambdajs.interop.typing;

/** How a script sees a value. */
public enum Sight {
  LIVE,
  PLAIN,
  /** Plain, with the object's methods. */
  SERVICE
}
