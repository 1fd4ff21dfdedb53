package org.lambdajs.engine.runtime.heap;

/** For a class whose fields don't tell a {@link Census} all, or tell it too much. */
public interface Measured {
  /** Returns whether the census is to follow the fields as well. */
  boolean measure(Census census);
}
