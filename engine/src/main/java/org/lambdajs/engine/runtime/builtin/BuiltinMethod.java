package org.lambdajs.engine.runtime.builtin;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.DirectMethod;

/** What all realms' function objects for one built-in have in common. */
public final class BuiltinMethod extends DirectMethod {
  public final BuiltinGroup group;
  public final int id;

  BuiltinMethod(BuiltinGroup group, int id) {
    this.group = group;
    this.id = id;
  }

  public String qualifiedName() {
    return group.qualifiedName(id);
  }

  /** It is only about to be called, so no script can tell it from the realm's own object. */
  @Override
  public Object valueFor(Realm realm, Object self) {
    return group.newFunction(realm, id);
  }

  /** Whether calling the value in that realm is calling this. */
  public boolean is(Object callee, Realm realm) {
    return callee == this
        || (callee instanceof BuiltinFunction function
            && function.id() == id
            && function.group() == group
            && function.realm == realm);
  }
}
