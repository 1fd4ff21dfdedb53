package org.lambdajs.engine.interpreter.feedback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.Linkable;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;

/** The inline cache of a named access. Compiled code shares it for what it can't specialise. */
public final class PropertySite implements Site {
  /** Entries also go stale, which is no reason to give up at once. */
  private static final int MAX_CHANGES = 4 * Tuning.MAX_POLYMORPHISM;

  private @Nullable Access first;
  private @Nullable Linkable hostSample;
  private int changes;
  private @Nullable AccessTable overflow;
  private boolean incomplete;

  /** The way to access the name on this object, or null for the general path. */
  public @Nullable Access find(Access.Purpose purpose, JsObject object, Object key) {
    if (overflow != null) {
      return overflow.find(purpose, object, key);
    }
    for (Access access = first; access != null; access = access.next) {
      if (access.fits(object, key)) {
        return access;
      }
    }
    return learn(purpose, object, key);
  }

  /** Reads for compiled code, which needs no more feedback from this site. */
  public Object get(Realm realm, Object base, Object name, Object receiver) {
    Access access = base instanceof JsObject object ? find(Access.Purpose.GET, object, name) : null;
    return access != null
        ? access.get((JsObject) base, receiver)
        : Properties.getSuper(realm, base, name, receiver);
  }

  private @Nullable Access learn(Access.Purpose purpose, JsObject object, Object key) {
    Access learned = Access.resolve(purpose, object, key);
    if (learned == null) {
      incomplete = true;
      if (hostSample == null && object instanceof Linkable hosted) {
        hostSample = hosted.sample();
      }
      return null;
    }
    List<Access> kept = new ArrayList<>();
    for (Access access : accesses()) {
      boolean same =
          access.shape == learned.shape
              && access.key == key
              && access.prototype == learned.prototype;
      if (!same) {
        kept.add(access);
      }
    }
    if (++changes > MAX_CHANGES || kept.size() == Tuning.MAX_POLYMORPHISM) {
      overflow = new AccessTable();
      first = null;
    } else {
      kept.add(learned);
      first = null;
      for (int i = kept.size() - 1; i >= 0; i--) {
        kept.get(i).next = first;
        first = kept.get(i);
      }
    }
    return learned;
  }

  /** In the order in which they were first seen; some may be stale. */
  public List<Access> accesses() {
    List<Access> all = new ArrayList<>();
    for (Access access = first; access != null; access = access.next) {
      all.add(access);
    }
    return all;
  }

  /** Whether the site met more kinds of object than it keeps. */
  public boolean isFull() {
    return overflow != null;
  }

  /** Whether the site met an object that it can't describe. */
  public boolean isIncomplete() {
    return incomplete;
  }

  /** An object of the host that the site met, or null. */
  public @Nullable Linkable hostSample() {
    return hostSample;
  }

  @Override
  public int version() {
    return changes + (incomplete ? 1 : 0);
  }
}
