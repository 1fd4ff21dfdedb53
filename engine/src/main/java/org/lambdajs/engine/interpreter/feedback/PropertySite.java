package org.lambdajs.engine.interpreter.feedback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;

/**
 * The inline cache of a named access. Compiled code shares it for what it can't specialise. Threads
 * may race on a portable one, and at worst lose an entry.
 */
public final class PropertySite implements Site {
  /** Entries also go stale, which is no reason to give up at once. */
  private static final int MAX_CHANGES = 4 * Tuning.MAX_POLYMORPHISM;

  private static final Access[] NONE = {};

  /** Whether it serves every realm, and so may hold nothing of any. */
  private final boolean portable;

  private volatile Access[] entries = NONE;
  private @Nullable AccessTable overflow;
  private int changes;
  private boolean full;
  private int failures;

  PropertySite(boolean portable) {
    this.portable = portable;
  }

  /** The way to access the name on this object, or null for the general path. */
  public @Nullable Access find(Access.Purpose purpose, JsObject object, Object key) {
    if (overflow != null) {
      return overflow.find(purpose, object, key);
    }
    for (Access access : entries) {
      if (access.fits(object, key)) {
        return access;
      }
    }
    return full || failures > MAX_CHANGES ? null : learn(purpose, object, key);
  }

  /** Reads for compiled code, which needs no more feedback from this site. */
  public Object get(Realm realm, Object base, Object name, Object receiver) {
    Access access = base instanceof JsObject object ? find(Access.Purpose.GET, object, name) : null;
    return access != null
        ? access.get(realm, (JsObject) base, receiver)
        : Properties.getSuper(realm, base, name, receiver);
  }

  private @Nullable Access learn(Access.Purpose purpose, JsObject object, Object key) {
    Access learned =
        portable
            ? PortableAccess.resolve(purpose, object, key)
            : BoundAccess.resolve(purpose, object, key);
    if (learned == null) {
      failures++;
      return null;
    }
    List<Access> kept = new ArrayList<>();
    for (Access access : entries) {
      if (!learned.replaces(access)) {
        kept.add(access);
      }
    }
    kept.add(learned);
    if (++changes > MAX_CHANGES || kept.size() > Tuning.MAX_POLYMORPHISM) {
      overflow = portable ? null : new AccessTable(kept);
      entries = NONE;
      full = true;
    } else {
      entries = kept.toArray(NONE);
    }
    return learned;
  }

  /** In the order in which they were first seen; some may be stale. */
  public List<Access> accesses() {
    return List.of(entries);
  }

  /** Whether the site met more kinds of object than it keeps. */
  public boolean isFull() {
    return full;
  }

  /** The cache of a site that is full, in one realm; else null. */
  public @Nullable AccessTable overflow() {
    return overflow;
  }

  /** Whether the site met an object that it can't describe. */
  public boolean isIncomplete() {
    return failures > 0;
  }

  @Override
  public PropertySite snapshot() {
    PropertySite copy = new PropertySite(portable);
    copy.changes = changes;
    copy.entries = entries;
    copy.full = full;
    copy.failures = failures;
    return copy;
  }

  @Override
  public int version() {
    boolean mixed = overflow != null && overflow.commonSlot() == AccessTable.NO_COMMON_SLOT;
    return changes + Math.min(failures, 1) + (mixed ? 1 : 0);
  }
}
