package org.lambdajs.engine.interpreter.feedback;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Dictionary;

/** The cache of a site that meets many shapes: a small hash table that forgets on collision. */
final class AccessTable {
  private static final int SIZE = 64;

  /** What a miss costs, in hits. A table that runs out of credit is no longer filled. */
  private static final int MISS_COST = 16;

  private static final int MAX_CREDIT = 4 * SIZE * MISS_COST;

  private final @Nullable Access[] entries = new Access[SIZE];
  private int credit = MAX_CREDIT;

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
