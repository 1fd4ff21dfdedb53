package org.lambdajs.interop;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.object.PlainData;

/** An object or array that shows a Java value as plain data. */
public interface PlainValue extends PlainData {
  /** The Java value, unless the script has written to this object or to one within it. */
  @Nullable Object unchangedOriginal();

  /** The Java value that it reads, whether written to or not. */
  default @Nullable Object source() {
    return null;
  }

  /** The part of the Java value that the item under a key still shows; null if it shows none. */
  default @Nullable Object originalOf(Object key, Object item) {
    return null;
  }
}
