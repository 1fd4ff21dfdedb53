package org.lambdajs.engine.interpreter;

import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.object.ArrayStore;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Strings;

/** The instructions for {@code base[key]}. */
public final class IndexedAccess {
  private IndexedAccess() {}

  static Object get(InterpretedFunction function, int pc, Object base, Object key) {
    Object value = Properties.getElement(function.realm, base, key);
    Profile profile = function.profile;
    if (profile != null) {
      int receiver = receiverKind(profile, pc, base) | (exists(base, key) ? 0 : Seen.MISS);
      profile.record(pc, Seen.typeOf(value), receiver, keyType(key));
    }
    return value;
  }

  static void set(
      InterpretedFunction function, int pc, Object base, Object key, Object value, boolean strict) {
    Profile profile = function.profile;
    if (profile == null) {
      store(function, base, key, value, strict);
      return;
    }
    Object store = base instanceof JsArray array ? array.store : null;
    boolean existed = exists(base, key);
    store(function, base, key, value, strict);
    boolean plain = existed && (store == null || store == ((JsArray) base).store);
    profile.record(
        pc,
        Seen.typeOf(value),
        receiverKind(profile, pc, base) | (plain ? 0 : Seen.MISS),
        keyType(key));
  }

  public static void store(
      InterpretedFunction function, Object base, Object key, Object value, boolean strict) {
    if (function.isBuiltin) {
      Properties.createOrThrow(
          function.realm, (JsObject) base, Conversions.toPropertyKey(function.realm, key), value);
    } else {
      Properties.setElement(function.realm, base, key, value, strict);
    }
  }

  /** For {@code key in base}: the kind of an array that has the element, or else a miss. */
  static int presence(Object base, Object key) {
    return base instanceof JsArray array && key instanceof Integer && exists(base, key)
        ? Seen.kindOf(array.store)
        : Seen.MISS;
  }

  /** The key as an index, or -1. */
  private static int indexOf(Object key) {
    if (key instanceof Integer index) {
      return index;
    }
    return key instanceof Double number && number == number.intValue() ? number.intValue() : -1;
  }

  /** A double that is no index counts as a key of another kind. */
  private static int keyType(Object key) {
    return key instanceof Double && indexOf(key) < 0 ? Seen.OTHER : Seen.typeOf(key);
  }

  private static int receiverKind(Profile profile, int pc, Object base) {
    if (base instanceof JsArray array && array.isDense()) {
      return Seen.kindOf(array.store);
    }
    if (base instanceof TypedArray array) {
      profile.targets(pc).record(array.type);
      return Seen.TYPED_ARRAY;
    }
    return Strings.isString(base) ? Seen.typeOf(base) : Seen.OTHER;
  }

  private static boolean exists(Object base, Object key) {
    int index = indexOf(key);
    if (index < 0) {
      return false;
    }
    if (base instanceof JsArray array) {
      return ArrayStore.has(array.store, index);
    }
    if (base instanceof TypedArray array) {
      return index < array.length();
    }
    return Strings.isString(base) && index < Strings.length(base);
  }
}
