package org.lambdajs.engine.builtins.intl.service;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Builds a plain object for a script, such as the result of {@code resolvedOptions}. */
public final class Report {
  private final Realm realm;
  private final JsObject object;

  public Report(Realm realm) {
    this.realm = realm;
    this.object = realm.newObject(4);
  }

  /** Leaves out a null. */
  public Report add(String name, @Nullable Object value) {
    if (value != null) {
      object.createDataProperty(realm, name, value);
    }
    return this;
  }

  public JsObject object() {
    return object;
  }
}
