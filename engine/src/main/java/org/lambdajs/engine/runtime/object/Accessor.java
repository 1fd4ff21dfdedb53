package org.lambdajs.engine.runtime.object;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;

/** The stored value of an accessor property. It never reaches a script. */
public record Accessor(@Nullable JsObject getter, @Nullable JsObject setter) implements Copyable {
  public Object get(Object receiver) {
    return getter == null ? UNDEFINED : getter.call(receiver);
  }

  public boolean set(Object receiver, Object value) {
    if (setter != null) {
      setter.call(receiver, value);
    }
    return setter != null;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<JsObject> reader = capture.via("getter").need(getter);
    Ref<JsObject> writer = capture.via("setter").need(setter);
    return Recipe.of(copy -> new Accessor(reader.orNull(copy), writer.orNull(copy)));
  }
}
