package org.lambdajs.engine.runtime.function;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;

/**
 * A member that an inline cache reaches without a property: a getter or method of a Java class, or
 * a built-in function. It belongs to no realm.
 */
public abstract class DirectMember {
  /** What reading the member's name from {@code self} gives. */
  public abstract Object valueFor(Realm realm, Object self);

  /** The way for compiled code to call it as the last call did, or null. */
  public @Nullable DirectCall link(int count) {
    return null;
  }
}
