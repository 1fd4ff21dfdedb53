package org.lambdajs.interop.convert;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.host.HostObject;

/** Converts a script value to a declared type, or says how well it would go. */
public final class Coercion {
  private Coercion() {}

  /** Throws a TypeError that starts with {@code purpose} when the value doesn't fit. */
  public static @Nullable Object require(
      Bridge bridge, Object value, JavaType type, String purpose) {
    try {
      return convert(bridge, value, type);
    } catch (Misfit misfit) {
      throw bridge.realm.typeError(purpose + ": " + misfit.getMessage());
    }
  }

  /** Throws a {@link Misfit} when the value doesn't fit. */
  public static @Nullable Object convert(Bridge bridge, Object value, JavaType type) {
    if (type.raw == Object.class) {
      return bridge.toJava(value);
    }
    if (value instanceof HostObject host && type.raw.isInstance(host.target)) {
      return host.target;
    }
    if (value instanceof Root && !type.raw.isPrimitive()) {
      return null;
    }
    Object converted;
    if (value instanceof JsObject object) {
      Route route = Route.find(bridge, object, type);
      converted = route == null ? null : route.convert(bridge, object, type);
    } else {
      converted = fromPrimitive(bridge, value, type);
    }
    if (converted == null) {
      throw new Misfit(value, type);
    }
    return converted;
  }

  public static int rank(Bridge bridge, Object value, JavaType type) {
    if (value instanceof HostObject host && type.raw.isInstance(host.target)) {
      return 0;
    }
    if (value instanceof JsObject object) {
      Route route = Route.find(bridge, object, type);
      return route == null ? Rank.NONE : route.rank(bridge, object, type);
    }
    if (value instanceof Root) {
      return type.raw.isPrimitive() ? Rank.NONE : Rank.SUPERTYPE;
    }
    return fromPrimitive(bridge, value, type) == null
        ? Rank.NONE
        : type.scalar().rank(value, type.raw);
  }

  private static @Nullable Object fromPrimitive(Bridge bridge, Object value, JavaType type) {
    if (value instanceof Symbol) {
      Object key = bridge.toJava(value);
      return type.raw.isInstance(key) ? key : null;
    }
    return value instanceof Root ? null : type.scalar().convert(value, type.raw);
  }

  /**
   * A token that is the same for values whose ranks are the same, unless a type {@link #isChoosy};
   * null for a value that must be looked at each time.
   */
  public static @Nullable Object sortOf(Object value) {
    if (value instanceof Integer || value instanceof Boolean || value instanceof Root) {
      return value.getClass();
    }
    if (value instanceof Double number) {
      return number != Math.rint(number) && !number.isNaN() ? Double.class : null;
    }
    if (Strings.isString(value)) {
      return Strings.length(value) == 1 ? Character.class : String.class;
    }
    return value instanceof HostObject host ? host.hostClass() : null;
  }

  public static boolean isChoosy(JavaType type) {
    return type.scalar().isChoosy();
  }

  static String describe(Object value) {
    return value instanceof HostObject || value instanceof TemporalObject
        ? "a " + typeName(value)
        : Descriptions.of(value);
  }

  /** For the list of arguments in a message. */
  public static String typeName(Object value) {
    if (value instanceof HostObject host) {
      return host.hostClass().name();
    }
    if (value instanceof JsArray) {
      return "array";
    }
    if (value instanceof TemporalObject temporal) {
      return temporal.value.type().className;
    }
    return value == NULL ? "null" : Conversions.typeOf(value);
  }
}
