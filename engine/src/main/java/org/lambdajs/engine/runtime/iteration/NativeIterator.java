package org.lambdajs.engine.runtime.iteration;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;

/** A built-in iterator, which can give its values without a result object for each. */
public abstract class NativeIterator extends JsObject {
  protected NativeIterator(JsObject prototype) {
    super(prototype);
  }

  /** The next value, or null when done. */
  public abstract @Nullable Object advance(Realm realm);

  /** The qualified name of the built-in {@code next} that does no more than advance this. */
  public abstract String nextMethodName();

  @Override
  public abstract Recipe recipe(Capture capture);
}
