package org.lambdajs.interop;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.interop.type.JavaType;

/** A live Java object in a script, as far as conversions need to know it. */
public abstract class JavaObject extends HostWrapper implements WrapperCache.Wrapper {
  @Unscoped public final Object target;

  /** For a collection or a map: the uses in which a string or an int is known to need no change. */
  public int elementsTakenAsTheyAre;

  protected JavaObject(Shape root, @Nullable JsObject prototype, Object target) {
    super(root, prototype);
    this.target = target;
  }

  @Override
  public final Object wrapped() {
    return target;
  }

  @Override
  public final Object hostValue() {
    return target;
  }

  /** A short name of its class, for messages. */
  public abstract String typeName();

  /** The type that a field or method declared for it, if that has type arguments. */
  public abstract JavaType declared();

  /** Takes what a field or method that gave this object says of its type arguments. */
  public abstract void noteDeclared(JavaType type);

  /** What this object's type gives to a type parameter of one of its interfaces. */
  public abstract JavaType typeArgument(Class<?> owner, int index);

  /** Whether its properties are the keys of a map or of a JSON object. */
  public boolean isKeyed() {
    return false;
  }
}
