package org.lambdajs.jsr223.nashorn;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.NativeFunction;

/** The {@code toString} of an object whose text is known. */
final class FixedText extends NativeFunction {
  private final String text;

  FixedText(Realm realm, String text) {
    super(realm, "toString", 0);
    this.text = text;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    return text;
  }

  @Override
  public Recipe recipe(Capture capture) {
    String fixed = text;
    return Recipe.of(copy -> new FixedText(copy.realm, fixed));
  }
}
