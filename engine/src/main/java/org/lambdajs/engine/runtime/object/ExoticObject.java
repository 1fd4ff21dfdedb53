package org.lambdajs.engine.runtime.object;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/**
 * An object whose own properties are not simply what it stores. A subclass overrides {@link
 * #getOwnProperty} and its siblings, and reading and assigning follow from them.
 */
public abstract class ExoticObject extends JsObject {
  private static final Shape ROOT = ShapeTree.fixed(0).root();

  protected ExoticObject(@Nullable JsObject prototype) {
    super(ROOT, prototype);
  }

  /** A subclass that overrides {@link #isOrdinaryFor} needs a shape tree of its own. */
  protected ExoticObject(Shape root, @Nullable JsObject prototype) {
    super(root, prototype);
  }

  @Override
  public boolean isOrdinaryFor(Object key) {
    return false;
  }

  @Override
  protected final boolean hasUnstoredElements() {
    return true;
  }

  @Override
  public boolean hasOwnProperty(Realm realm, Object key) {
    return getOwnProperty(realm, key) != null;
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    if (isOrdinaryFor(key)) {
      return super.get(realm, key, receiver);
    }
    PropertyDescriptor own = getOwnProperty(realm, key);
    if (own == null) {
      return prototype == null ? UNDEFINED : prototype.get(realm, key, receiver);
    }
    return own.getter() instanceof JsObject getter ? getter.call(receiver) : own.value();
  }

  @Override
  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    PropertyDescriptor own = getOwnProperty(realm, key);
    if (own == null && prototype != null) {
      return prototype.set(realm, key, value, receiver);
    }
    if (own != null && own.stored() instanceof Accessor accessor) {
      return accessor.set(receiver, value);
    }
    return (own == null || own.isWritable()) && setOnReceiver(realm, key, value, receiver);
  }

  @Override
  public abstract Recipe recipe(Capture capture);
}
