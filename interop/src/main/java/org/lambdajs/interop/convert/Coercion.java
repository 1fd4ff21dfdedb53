package org.lambdajs.interop.convert;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.ForeignObject;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.HostConverter;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.type.JavaType;

/** Converts a script value to a declared type by the {@link Conversion} table, or ranks the way. */
public final class Coercion {
  private Coercion() {}

  /** Throws a {@link Misfit} when the value doesn't fit. */
  public static @Nullable Object convert(Bridge bridge, Object value, JavaType type) {
    if (type.raw == Object.class) {
      return bridge.toJava(value);
    }
    if (value instanceof JavaObject host && type.raw.isInstance(host.target)) {
      return host.target;
    }
    HostConverter converter = converterFor(bridge, value, type);
    if (converter != null) {
      return viaConverter(bridge, converter, value, type);
    }
    if (!(value instanceof JsObject || value instanceof Root || value instanceof Symbol)) {
      Object scalar = Scalars.convert(value, type);
      if (scalar != null) {
        return scalar;
      }
    }
    Handle home = homeOfOpaque(bridge, value);
    if (home != null) {
      return home.bridge()
          .<@Nullable Object>enter(() -> convert(home.bridge(), home.object(), type));
    }
    Conversion conversion = Conversion.find(bridge, value, type);
    if (conversion == null) {
      throw misfit(value, type);
    }
    return conversion.convert(bridge, value, type);
  }

  /**
   * For an argument of a Java method. A lambda's parameters are erased to {@code Object}, so there
   * a plain value that is unchanged goes back as the Java object that it was.
   */
  public static @Nullable Object convertArgument(Bridge bridge, Object value, JavaType type) {
    Object original =
        type.raw == Object.class && value instanceof JsObject && value instanceof PlainValue plain
            ? plain.unchangedOriginal()
            : null;
    return original != null ? original : convert(bridge, value, type);
  }

  /** As {@link #convert}, for the value that an array or object has under a key. */
  static @Nullable Object convertPart(
      Bridge bridge, JsObject holder, Object key, Object value, JavaType type) {
    Object original =
        holder instanceof ExoticObject && isSimple(type)
            ? Contents.originalPart(holder, key, value, type)
            : null;
    if (original != null) {
      return original;
    }
    try {
      return convert(bridge, value, type);
    } catch (Misfit misfit) {
      throw misfit.within(key);
    }
  }

  /** Whether being an instance of the type's class is all that a Java value needs to be of it. */
  static boolean isSimple(JavaType type) {
    return type.raw != Object.class
        && (type.raw.isArray() || type.raw.getTypeParameters().length == 0);
  }

  /** As {@link #convert}, but null where the value doesn't fit. */
  static @Nullable Object tryConvert(Bridge bridge, Object value, JavaType type) {
    try {
      return rank(bridge, value, type) == Rank.NONE ? null : convert(bridge, value, type);
    } catch (Misfit refused) {
      return null;
    }
  }

  public static int rank(Bridge bridge, Object value, JavaType type) {
    Handle home = homeOfOpaque(bridge, value);
    if (home != null) {
      return home.bridge().enter(() -> rank(home.bridge(), home.object(), type));
    }
    Conversion conversion = Conversion.find(bridge, value, type);
    int rank = conversion == null ? Rank.NONE : conversion.rank(bridge, value, type);
    return rank >= Rank.FALLBACK && converterFor(bridge, value, type) != null
        ? Rank.FALLBACK
        : rank;
  }

  /** For a value that doesn't fit: why, if it is of the right kind and a part of it is not. */
  public static @Nullable Misfit faultWithin(Bridge bridge, Object value, JavaType type) {
    Conversion conversion = Conversion.find(bridge, value, type);
    try {
      if (conversion != null) {
        conversion.convert(bridge, value, type);
      }
      return null;
    } catch (Misfit misfit) {
      return misfit;
    }
  }

  /** Another realm's map, date or promise shows its content only there. */
  private static @Nullable Handle homeOfOpaque(Bridge bridge, Object value) {
    Handle home = value instanceof ForeignObject proxy ? Handle.of(bridge, proxy) : null;
    return home != null && Contents.isOpaque(home.object()) && !home.object().isCallable()
        ? home
        : null;
  }

  /** The host's converter to a type, if there is one and it takes the value. */
  private static @Nullable HostConverter converterFor(Bridge bridge, Object value, JavaType type) {
    if (!bridge.rules().hasConverters()
        || value instanceof Root
        || value instanceof PromiseObject
        || (value instanceof JsObject object && Conversion.instanceIn(object, type.raw) != null)) {
      return null;
    }
    HostConverter converter = bridge.rules().converterFor(type.raw, false);
    JavaType form = converter == null ? null : converter.scriptType();
    // By the table alone, so that converters can't lead to each other without end.
    Conversion conversion = form == null ? null : Conversion.find(bridge, value, form);
    return conversion == null ? null : converter;
  }

  private static @Nullable Object viaConverter(
      Bridge bridge, HostConverter converter, Object value, JavaType type) {
    JavaType formType = requireNonNull(converter.scriptType());
    Object form =
        requireNonNull(Conversion.find(bridge, value, formType)).convert(bridge, value, formType);
    Object converted;
    try {
      converted = form == null ? null : converter.toJava(form, type.raw);
    } catch (RuntimeException e) {
      bridge.realm.agent.requireRunning();
      throw new Misfit(misfit(value, type).getMessage() + " (" + e + ")");
    }
    if (converted != null && !type.raw.isInstance(converted)) {
      throw new Misfit("the converter for " + type + " gave a " + converted.getClass().getName());
    }
    return converted;
  }

  /**
   * A token that is the same for values whose ranks below {@link Rank#FALLBACK} are the same,
   * unless a type is choosy; null for a value that must be looked at each time.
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
    return value instanceof JavaObject host ? host.target.getClass() : null;
  }

  static Misfit misfit(Object value, JavaType type) {
    boolean isNamed = value instanceof JavaObject || value instanceof TemporalObject;
    return new Misfit(
        (isNamed ? "a " + typeName(value) : Descriptions.of(value))
            + " does not convert to "
            + type);
  }

  /** For the list of arguments in a message. */
  public static String typeName(Object value) {
    if (value instanceof JavaObject host) {
      return host.typeName();
    }
    if (value instanceof JsArray) {
      return "array";
    }
    if (value instanceof PromiseObject) {
      return "promise";
    }
    if (value instanceof TemporalObject temporal) {
      return temporal.value.type().className;
    }
    return value == NULL ? "null" : Conversions.typeOf(value);
  }
}
