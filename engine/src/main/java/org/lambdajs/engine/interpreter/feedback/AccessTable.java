package org.lambdajs.engine.interpreter.feedback;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Shape;

/** The cache of a site that meets many shapes: a small hash table that forgets on collision. */
public final class AccessTable {
  private static final int SIZE = 64;

  /** What a miss costs, in hits. A table that runs out of credit is no longer filled. */
  private static final int MISS_COST = 16;

  private static final int MAX_CREDIT = 4 * SIZE * MISS_COST;

  private final @Nullable Access[] entries = new Access[SIZE];
  private int credit = MAX_CREDIT;

  /** Reads the site's one name for compiled code, the common ways first. */
  public Object get(Realm realm, Object base, Object name) {
    if (!(base instanceof JsObject object)) {
      return Properties.get(realm, base, name);
    }
    Shape shape = object.shape;
    int index = shape.id & (SIZE - 1);
    Access access = entries[index];
    if (access == null || access.shape != shape) {
      access = entries[index ^ 1];
    }
    if (access != null && access.shape == shape && !access.isAccessor) {
      if (access.kind == Access.Kind.SLOT) {
        return Storage.readSlot(object, access.slot());
      }
      if (access.kind == Access.Kind.CELL
          && access.prototype == object.prototype
          && access.isValid()) {
        return requireNonNull(access.cell().get());
      }
    }
    return getSlowly(realm, object, name);
  }

  private Object getSlowly(Realm realm, JsObject object, Object name) {
    Access access = find(Access.Purpose.GET, object, name);
    return access != null ? access.get(realm, object, object) : object.get(realm, name);
  }

  @Nullable Access find(Access.Purpose purpose, JsObject object, Object key) {
    int index = object.shape.id & (SIZE - 1);
    Access access = entries[index];
    if (access == null || !access.fits(object, key)) {
      access = entries[index ^ 1];
      if (access == null || !access.fits(object, key)) {
        return learn(purpose, object, key, index);
      }
    }
    credit = Math.min(credit + 1, MAX_CREDIT);
    return access;
  }

  private @Nullable Access learn(Access.Purpose purpose, JsObject object, Object key, int index) {
    // A dictionary is a hash table already.
    if (credit < MISS_COST || object.shape instanceof Dictionary) {
      return null;
    }
    credit -= MISS_COST;
    Access learned = BoundAccess.resolve(purpose, object, key);
    if (learned != null) {
      if (entries[index] != null) {
        entries[index ^ 1] = entries[index];
      }
      entries[index] = learned;
    }
    return learned;
  }
}
