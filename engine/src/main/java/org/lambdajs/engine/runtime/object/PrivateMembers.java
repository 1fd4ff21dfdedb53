package org.lambdajs.engine.runtime.object;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Descriptions;

/** Private fields and brands. They are stored properties that bypass the internal methods. */
public final class PrivateMembers {
  private PrivateMembers() {}

  public static boolean has(JsObject object, Object name) {
    return Storage.attributes(object, name) >= 0;
  }

  /** For a debugger: its fields, and the brands of its classes that have private methods. */
  public static List<Object> namesOf(JsObject object) {
    List<Object> names = new ArrayList<>(Storage.names(object));
    names.removeIf(name -> !Keys.isPrivate(name));
    return names;
  }

  public static Object get(Realm realm, Object base, Object name) {
    Object value = base instanceof JsObject object ? Storage.read(object, name) : null;
    if (value == null) {
      throw undeclared(realm, "read", base, name);
    }
    return value;
  }

  public static void set(Realm realm, Object base, Object name, Object value) {
    if (!(base instanceof JsObject object && Storage.overwrite(object, name, value))) {
      throw undeclared(realm, "write", base, name);
    }
  }

  public static void define(Realm realm, Object base, Object name, Object value) {
    JsObject object = (JsObject) base;
    if (has(object, name)) {
      throw realm.typeError("Cannot initialize " + name + " twice on the same object");
    }
    object.putOwn(name, value, Attributes.WRITABLE);
  }

  private static ThrownValue undeclared(Realm realm, String verb, Object base, Object name) {
    return realm.typeError(
        "Cannot "
            + verb
            + " private member "
            + name
            + " of "
            + Descriptions.of(base)
            + ", whose class did not declare it");
  }
}
