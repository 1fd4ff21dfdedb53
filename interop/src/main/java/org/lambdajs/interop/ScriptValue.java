package org.lambdajs.interop;

import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;

/** A view of a script object, which becomes that object again when it is handed back. */
public interface ScriptValue extends Measured {
  Handle handle();

  /** Only the handle knows whose object it is. */
  @Override
  default boolean measure(Census census) {
    census.add(handle());
    return false;
  }
}
