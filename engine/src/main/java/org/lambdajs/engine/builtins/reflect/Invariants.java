package org.lambdajs.engine.builtins.reflect;

import static org.lambdajs.engine.runtime.value.Conversions.toPropertyKey;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.object.Descriptors;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** Keeps a proxy's traps from contradicting what their target has promised never to change. */
final class Invariants {
  private Invariants() {}

  static ThrownValue broken(Realm realm, String trap, String problem) {
    return realm.typeError("The proxy trap '" + trap + "' " + problem);
  }

  private static ThrownValue contradiction(Realm realm, String trap, Object key, String fact) {
    return broken(realm, trap, "contradicts its target, where '" + key + "' " + fact);
  }

  static void checkPrototype(
      Realm realm, String trap, JsObject target, @Nullable JsObject reported) {
    if (!target.isExtensible(realm) && target.getPrototypeOf(realm) != reported) {
      throw broken(realm, trap, "must keep to the prototype of a target that is not extensible");
    }
  }

  static void checkExtensible(Realm realm, String trap, JsObject target, boolean reported) {
    if (target.isExtensible(realm) != reported) {
      throw broken(
          realm,
          trap,
          "contradicts its target, which is " + (reported ? "not " : "") + "extensible");
    }
  }

  static void checkAbsent(Realm realm, String trap, JsObject target, Object key) {
    PropertyDescriptor actual = target.getOwnProperty(realm, key);
    if (actual != null && !(actual.isConfigurable() && target.isExtensible(realm))) {
      throw contradiction(realm, trap, key, "exists and can't be hidden");
    }
  }

  static PropertyDescriptor checkedDescriptor(
      Realm realm, JsObject target, Object key, Object reported) {
    String trap = "getOwnPropertyDescriptor";
    if (!(reported instanceof JsObject)) {
      throw broken(realm, trap, "must return an object or undefined");
    }
    PropertyDescriptor actual = target.getOwnProperty(realm, key);
    boolean extensible = target.isExtensible(realm);
    PropertyDescriptor complete = Descriptors.read(realm, reported).over(null);
    checkCompatible(realm, trap, key, complete, actual, extensible);
    return complete;
  }

  static void checkDefined(Realm realm, JsObject target, Object key, PropertyDescriptor defined) {
    checkCompatible(
        realm,
        "defineProperty",
        key,
        defined,
        target.getOwnProperty(realm, key),
        target.isExtensible(realm));
  }

  private static void checkCompatible(
      Realm realm,
      String trap,
      Object key,
      PropertyDescriptor claimed,
      @Nullable PropertyDescriptor actual,
      boolean extensible) {
    boolean claimedFixed = claimed.hasConfigurable() && !claimed.isConfigurable();
    if (actual == null) {
      if (!extensible || claimedFixed) {
        throw contradiction(realm, trap, key, "does not exist");
      }
    } else if (!claimed.canReplace(actual)) {
      throw contradiction(realm, trap, key, "is not configurable");
    } else if (actual.isConfigurable()) {
      if (claimedFixed) {
        throw contradiction(realm, trap, key, "is configurable");
      }
    } else if (actual.isWritable() && claimed.hasWritable() && !claimed.isWritable()) {
      throw contradiction(realm, trap, key, "is writable");
    }
  }

  static void checkRead(Realm realm, JsObject target, Object key, Object value) {
    PropertyDescriptor actual = target.getOwnProperty(realm, key);
    if (actual == null || actual.isConfigurable()) {
      return;
    }
    boolean constant = actual.isAccessor() ? actual.getter() == UNDEFINED : !actual.isWritable();
    if (constant && !Comparisons.sameValue(value, actual.value())) {
      throw contradiction(realm, "get", key, "is always " + Descriptions.of(actual.value()));
    }
  }

  static void checkAssigned(Realm realm, JsObject target, Object key, Object value) {
    PropertyDescriptor actual = target.getOwnProperty(realm, key);
    if (actual == null || actual.isConfigurable()) {
      return;
    }
    boolean possible =
        actual.isAccessor()
            ? actual.setter() != UNDEFINED
            : actual.isWritable() || Comparisons.sameValue(value, actual.value());
    if (!possible) {
      throw contradiction(realm, "set", key, "is read-only");
    }
  }

  static List<Object> checkedKeys(Realm realm, JsObject target, Object reported) {
    List<Object> keys = readKeys(realm, reported);
    Set<Object> unmatched = new LinkedHashSet<>();
    for (Object key : keys) {
      if (!unmatched.add(key)) {
        throw broken(realm, "ownKeys", "returned '" + key + "' twice");
      }
    }
    boolean extensible = target.isExtensible(realm);
    Object missing = null;
    for (Object key : target.ownKeys(realm)) {
      PropertyDescriptor actual = target.getOwnProperty(realm, key);
      boolean required = !extensible || (actual != null && !actual.isConfigurable());
      if (!unmatched.remove(key) && required) {
        missing = key;
      }
    }
    if (missing != null) {
      throw contradiction(realm, "ownKeys", missing, "exists and can't be hidden");
    }
    if (!extensible && !unmatched.isEmpty()) {
      throw contradiction(realm, "ownKeys", unmatched.iterator().next(), "does not exist");
    }
    return keys;
  }

  private static List<Object> readKeys(Realm realm, Object reported) {
    if (!(reported instanceof JsObject list)) {
      throw broken(realm, "ownKeys", "must return an array");
    }
    List<Object> keys = new ArrayList<>();
    long length = Properties.lengthOfArrayLike(realm, list);
    for (long i = 0; i < length; i++) {
      realm.agent.charge(1);
      Object key = list.get(realm, i);
      if (!Strings.isString(key) && !(key instanceof Symbol)) {
        throw broken(
            realm, "ownKeys", "must list only strings and symbols, not " + Descriptions.of(key));
      }
      keys.add(toPropertyKey(realm, key));
    }
    return keys;
  }
}
