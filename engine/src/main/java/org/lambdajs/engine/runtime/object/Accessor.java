package org.lambdajs.engine.runtime.object;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;

/** The stored value of an accessor property. It never reaches a script. */
public record Accessor(@Nullable JsObject getter, @Nullable JsObject setter) {
  public Object get(Object receiver) {
    return getter == null ? UNDEFINED : getter.call(receiver);
  }

  public boolean set(Object receiver, Object value) {
    if (setter != null) {
      setter.call(receiver, value);
    }
    return setter != null;
  }
}
