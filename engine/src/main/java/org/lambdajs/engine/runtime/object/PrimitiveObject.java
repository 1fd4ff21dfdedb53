package org.lambdajs.engine.runtime.object;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.value.Numbers;

/** The wrapper of a number, boolean, symbol or BigInt. */
public final class PrimitiveObject extends JsObject {
  public final Object value;

  /** The host's box, if a constructor of the host's made this wrapper. */
  public @Nullable Object hostBox;

  public PrimitiveObject(@Nullable JsObject prototype, Object value) {
    super(prototype);
    this.value = value;
  }

  /** What a wrapper holds, or any other value as it is. */
  public static Object unwrap(Object value) {
    return value instanceof PrimitiveObject wrapper ? wrapper.value : value;
  }

  @Override
  public String builtinTag() {
    if (Numbers.isNumber(value)) {
      return "Number";
    }
    return value instanceof Boolean ? "Boolean" : "Object";
  }

  @Override
  public Recipe recipe(Capture capture) {
    Object primitive = value;
    Object box = hostBox;
    return Recipe.of(
        copy -> {
          PrimitiveObject wrapper = new PrimitiveObject(null, primitive);
          wrapper.hostBox = box;
          return wrapper;
        });
  }
}
