package org.lambdajs.engine.runtime.function;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/**
 * A function that belongs to a realm. Its own properties are made when something first looks at
 * them, because most functions are only ever called.
 */
public abstract class JsFunction extends JsObject {
  private static final Shape UNBORN = ShapeTree.lazyShape("length", "name", "prototype");
  private static final Shape BORN = ShapeTree.fixed(0).root();

  public final Realm realm;

  protected JsFunction(Realm realm, @Nullable JsObject prototype) {
    super(UNBORN, prototype);
    this.realm = realm;
  }

  /** Defines {@code length}, {@code name} and whatever else the function starts with. */
  protected abstract void createOwnProperties();

  @Override
  protected final void materialize() {
    shape = BORN;
    try {
      createOwnProperties();
    } catch (Termination | StackOverflowError cutOff) {
      // The next look starts again.
      shape = UNBORN;
      throw cutOff;
    }
  }

  @Override
  public final boolean isCallable() {
    return true;
  }

  /** What {@code Function.prototype.toString} gives. */
  public abstract String sourceText();

  @Override
  public abstract Recipe recipe(Capture capture);
}
