package org.lambdajs.interop;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.object.PlainData;

/** An object or array that shows a Java value as plain data. */
public interface PlainValue extends PlainData {
  /** The Java value, unless the script has written to this object or to one within it. */
  @Nullable Object unchangedOriginal();

  /** Whether a key still has what an instance of the class gave for it. */
  default boolean isReadFrom(Class<?> type, Object key) {
    return false;
  }
}
