package org.lambdajs.engine.interpreter.feedback;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Shape;

/** The cache of a site that meets many shapes: a small hash table that forgets on collision. */
public final class AccessTable {
  /** In place of the slot that all the site's objects have the property in. */
  public static final int NO_COMMON_SLOT = -1;

  private static final int FIRST_SIZE = 64;
  private static final int MAX_SIZE = 1_024;

  /** What a miss costs, in hits. A table that runs out of credit is no longer filled. */
  private static final int MISS_COST = 16;

  private @Nullable Access[] entries = new Access[FIRST_SIZE];
  private int evictions;
  private int credit = maxCredit();
  private int commonSlot;

  /** {@code earlier} are the accesses that the site has met so far; there is at least one. */
  AccessTable(List<Access> earlier) {
    commonSlot = earlier.get(0).ownSlot;
    for (Access access : earlier) {
      keep(access);
    }
  }

  private int maxCredit() {
    return 4 * entries.length * MISS_COST;
  }

  /** The objects of one base class mostly have its fields in the same slots. */
  public int commonSlot() {
    return commonSlot;
  }

  private @Nullable Access entryFor(Shape shape) {
    @Nullable Access[] table = entries;
    int index = shape.id & (table.length - 1);
    Access access = table[index];
    if (access == null || access.shape != shape) {
      access = table[index ^ 1];
    }
    return access != null && access.shape == shape ? access : null;
  }

  /** Whether the object has the site's one name as a data property in that slot. */
  public boolean hasSlot(Access.Purpose purpose, JsObject object, Object name, int slot) {
    Access access = entryFor(object.shape);
    if (access == null) {
      access = find(purpose, object, name);
    }
    return access != null && access.ownSlot == slot;
  }

  /** Reads the site's one name for compiled code, the common ways first. */
  public Object get(Realm realm, Object base, Object name) {
    if (!(base instanceof JsObject object)) {
      return Properties.get(realm, base, name);
    }
    Access access = entryFor(object.shape);
    if (access != null) {
      if (access.ownSlot >= 0) {
        return Storage.readSlot(object, access.ownSlot);
      }
      if (access.kind == Access.Kind.CELL
          && !access.isAccessor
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
    int index = object.shape.id & (entries.length - 1);
    Access access = entries[index];
    if (access == null || !access.fits(object, key)) {
      access = entries[index ^ 1];
      if (access == null || !access.fits(object, key)) {
        return learn(purpose, object, key);
      }
    }
    credit = Math.min(credit + 1, maxCredit());
    return access;
  }

  private @Nullable Access learn(Access.Purpose purpose, JsObject object, Object key) {
    // A dictionary is a hash table already.
    Access learned =
        credit < MISS_COST || object.shape instanceof Dictionary
            ? null
            : BoundAccess.resolve(purpose, object, key);
    if (learned == null) {
      commonSlot = NO_COMMON_SLOT;
    } else {
      credit -= MISS_COST;
      keep(learned);
    }
    return learned;
  }

  private void keep(Access access) {
    if (access.ownSlot != commonSlot) {
      commonSlot = NO_COMMON_SLOT;
    }
    if (evictions > entries.length / 8 && entries.length < MAX_SIZE) {
      entries = new Access[4 * entries.length];
      evictions = 0;
      credit = maxCredit();
    }
    int index = access.shape.id & (entries.length - 1);
    if (entries[index] != null) {
      evictions += entries[index ^ 1] == null ? 0 : 1;
      entries[index ^ 1] = entries[index];
    }
    entries[index] = access;
  }
}
