package org.lambdajs.engine.runtime.object;

import org.jspecify.annotations.Nullable;

/** The wrapper of a number, boolean, symbol or BigInt. */
public final class PrimitiveObject extends JsObject {
  public final Object value;

  public PrimitiveObject(@Nullable JsObject prototype, Object value) {
    super(prototype);
    this.value = value;
  }
}
