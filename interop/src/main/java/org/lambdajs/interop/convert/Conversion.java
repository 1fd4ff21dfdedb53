package org.lambdajs.interop.convert;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.type.FunctionalMethods;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.ScalarType;
import org.lambdajs.interop.view.InterfaceView;
import org.lambdajs.interop.view.Promises;
import org.lambdajs.interop.view.Views;

/**
 * The table of the ways in which a script's value becomes a Java type. The first row that {@link
 * #takes} the two converts them, and among overloads an earlier row is the better. A converter of
 * the host's goes before all but the first.
 */
public enum Conversion {
  /** A Java object, a Java box or an unchanged plain value, as the object that it is. */
  INSTANCE,
  /** Null or undefined, as null or as an empty {@code Optional}. */
  NOTHING,
  /** A primitive as a type that holds it exactly. */
  SCALAR,
  /** A function as a functional interface. */
  LAMBDA,
  /** A Temporal value as its twin in {@code java.time}. */
  TEMPORAL,
  /** A date, bytes, a promise, an error or a decimal, as its counterpart. */
  COUNTERPART,
  /** An array as a list, or a set as a set. */
  LIST,
  /** An object, an error or a map as a map. */
  MAP,
  /** An object as its view, for a type that names the view or one of its interfaces. */
  VIEW,
  /** An array or a set as a Java array. */
  ARRAY,
  /** An array or a set as another kind of collection. */
  COLLECTION,
  /** An object as a record. */
  RECORD,
  /** An object as an interface that its methods and data implement. */
  INTERFACE,
  /** An object as its view, where any type will do. */
  OBJECT,

  // From here on, each has the rank of a fallback.

  /** A promise as what it has settled with. */
  SETTLED,
  /** The wrapper of a primitive, or a leaf of a JSON tree, as that primitive. */
  UNWRAPPED,
  /** A value as an {@code Optional} of it. */
  OPTIONAL,
  /** Text as a decimal, a date, an id or another of the JDK's values. */
  PARSED,
  /** A fraction as the nearest {@code float}. */
  ROUNDED,
  /** A buffer or a view of one, as a {@code ByteBuffer} or a {@code byte[]}. */
  BUFFER,
  /** A primitive as a value of JSON-P. */
  JSON_LEAF,
  /** An object as a new bean, or a map as a bean or a record. */
  BEAN;

  private static final Conversion[] ROWS = values();

  static @Nullable Conversion find(Bridge bridge, Object value, JavaType type) {
    for (Conversion row : ROWS) {
      if (value instanceof JsObject object
          ? row.takes(bridge, object, type)
          : row.takesPrimitive(bridge, value, type)) {
        return row;
      }
    }
    return null;
  }

  private boolean takesPrimitive(Bridge bridge, Object value, JavaType type) {
    if (value instanceof Root) {
      return this == NOTHING && !type.raw.isPrimitive();
    }
    if (value instanceof Symbol) {
      return this == SCALAR && type.raw.isInstance(bridge.toJava(value));
    }
    return switch (this) {
      case SCALAR -> Scalars.convert(value, type) != null;
      case OPTIONAL -> Optionals.isOptional(type);
      case PARSED -> Strings.isString(value) && convert(bridge, value, type) != null;
      case ROUNDED -> type.scalar() == ScalarType.FLOAT && Scalars.nearestFloat(value) != null;
      case JSON_LEAF -> JsonNodes.of(value, type.raw) != null;
      default -> false;
    };
  }

  private boolean takes(Bridge bridge, JsObject object, JavaType type) {
    Class<?> raw = type.raw;
    if (raw == Object.class) {
      return this == (instanceIn(object, raw) == null ? OBJECT : INSTANCE);
    }
    return switch (this) {
      case INSTANCE -> instanceIn(object, raw) != null;
      case LAMBDA -> object.isCallable() && FunctionalMethods.isFunctional(raw);
      // The type is tested first, so that other calls load no class of Temporal.
      case TEMPORAL ->
          (raw == Date.class || raw.getPackageName().startsWith("java.time"))
              && TemporalToJava.takes(object, raw);
      case COUNTERPART -> Counterparts.takes(bridge, object, type);
      case LIST ->
          Containers.isCollectionType(raw)
              && Containers.isSequence(bridge, object)
              && raw.isAssignableFrom(object.isArray(bridge.realm) ? List.class : Set.class);
      case MAP -> Containers.isMapType(raw) && Contents.hasEntries(bridge, object);
      case VIEW ->
          !(object instanceof JavaObject)
              && !Containers.isMapType(raw)
              && !COLLECTION.takes(bridge, object, type)
              && raw.isAssignableFrom(Views.classOf(Handle.of(bridge, object)));
      case ARRAY -> raw.isArray() && Containers.isSequence(bridge, object);
      case COLLECTION -> Containers.isCollectionType(raw) && Containers.isSequence(bridge, object);
      case RECORD -> raw.isRecord() && Records.takes(bridge, object, raw);
      case INTERFACE ->
          raw.isInterface()
              && Contents.hasProperties(bridge, object)
              && InterfaceView.fits(bridge, object, raw, true);
      case SETTLED -> object instanceof PromiseObject;
      case UNWRAPPED -> Contents.primitiveIn(bridge, object) != null;
      case OPTIONAL -> Optionals.isOptional(type);
      case BUFFER -> Buffers.takes(object, raw);
      case BEAN ->
          Contents.hasEntries(bridge, object)
              && !(object instanceof ErrorObject)
              && (raw.isRecord() || Beans.isBean(raw));
      case NOTHING, SCALAR, OBJECT, PARSED, ROUNDED, JSON_LEAF -> false;
    };
  }

  /** The Java object that a value stands for, if it is of a class; else null. */
  static @Nullable Object instanceIn(JsObject object, Class<?> raw) {
    Object own;
    if (object instanceof JavaObject host) {
      own = host.target;
    } else if (object instanceof PlainValue plain) {
      // Where any map or list will do, Java gets the plain data that the script has seen.
      boolean takesData =
          raw == Object.class || Containers.isMapType(raw) || Containers.isCollectionType(raw);
      own = takesData ? null : plain.unchangedOriginal();
    } else {
      own = Primitives.boxOf(object);
    }
    return raw.isInstance(own) ? own : null;
  }

  /** Throws a {@link Misfit} for a part of the value that doesn't fit. */
  @Nullable Object convert(Bridge bridge, Object value, JavaType type) {
    return switch (this) {
      case INSTANCE -> instanceIn((JsObject) value, type.raw);
      case NOTHING -> Optionals.isOptional(type) ? Optionals.of(null, type) : null;
      case SCALAR -> value instanceof Symbol ? bridge.toJava(value) : Scalars.convert(value, type);
      case LAMBDA, INTERFACE -> implement(Handle.of(bridge, (JsObject) value), type);
      case TEMPORAL -> TemporalToJava.convert(bridge, (JsObject) value, type);
      case COUNTERPART -> Counterparts.convert(bridge, (JsObject) value, type);
      case LIST, COLLECTION -> Containers.toCollection(bridge, (JsObject) value, type);
      case MAP -> Containers.toMap(bridge, Contents.forMap(bridge, (JsObject) value), type);
      case VIEW, OBJECT -> bridge.toJava(value);
      case ARRAY -> Containers.toArray(bridge, (JsObject) value, type);
      case RECORD -> Records.create(bridge, (JsObject) value, type);
      case SETTLED ->
          Coercion.convert(
              bridge, Promises.settledValue(bridge, (PromiseObject) value, type), type);
      case UNWRAPPED ->
          Coercion.convert(
              bridge, requireNonNull(Contents.primitiveIn(bridge, (JsObject) value)), type);
      case OPTIONAL -> Optionals.of(Coercion.convert(bridge, value, Optionals.content(type)), type);
      case PARSED -> TextValues.parse(bridge.realm, value.toString(), type.raw);
      case ROUNDED -> Scalars.nearestFloat(value);
      case BUFFER -> Buffers.convert(bridge.realm, (JsObject) value, type.raw);
      case JSON_LEAF -> JsonNodes.of(value, type.raw);
      case BEAN ->
          type.raw.isRecord()
              ? Records.create(bridge, Contents.asProperties(bridge, (JsObject) value), type)
              : Beans.create(bridge, Contents.asProperties(bridge, (JsObject) value), type);
    };
  }

  private Object implement(Handle handle, JavaType type) {
    Object proxy = new InterfaceView(handle, type, this == LAMBDA).proxyFor(handle.object());
    if (proxy == null) {
      throw Coercion.misfit(handle.object(), type);
    }
    return proxy;
  }

  int rank(Bridge bridge, Object value, JavaType type) {
    if (this == INSTANCE) {
      return 0;
    } else if (this == NOTHING || value instanceof Symbol) {
      return Rank.SUPERTYPE;
    } else if (this == SCALAR) {
      return Scalars.rank(value, type);
    }
    int parts = rankOfParts(bridge, value, type);
    if (parts == Rank.NONE) {
      return parts;
    }
    int row = (ordinal() - SCALAR.ordinal()) * Rank.STEP;
    return ordinal() > OBJECT.ordinal()
        ? Rank.FALLBACK + row + Math.min(parts, Rank.STEP - 1)
        : row + (parts >= Rank.LAST_RESORT ? parts : Math.min(parts, Rank.STEP - 1));
  }

  private int rankOfParts(Bridge bridge, Object value, JavaType type) {
    if (this == OPTIONAL) {
      return Coercion.rank(bridge, value, Optionals.content(type));
    }
    if (!(value instanceof JsObject object)) {
      return 0;
    }
    return switch (this) {
      case LAMBDA -> rankOfLambda(object, FunctionalMethods.abstractMethods(type.raw).get(0));
      case TEMPORAL -> TemporalToJava.rank(bridge, object, type);
      case COUNTERPART ->
          object instanceof JavaObject ? Rank.LAST_RESORT + type.scalar().ordinal() : 0;
      case LIST, COLLECTION ->
          Containers.rankOfElements(bridge, object, type.argument(Iterable.class, 0));
      case ARRAY -> Containers.rankOfElements(bridge, object, type.component());
      case MAP -> Containers.rankOfEntries(bridge, Contents.forMap(bridge, object), type);
      case RECORD -> Records.rank(bridge, object, type);
      case SETTLED ->
          object instanceof PromiseObject promise
                  && promise.state() == PromiseObject.State.FULFILLED
              ? Coercion.rank(bridge, promise.result(), type)
              : Rank.NONE;
      case UNWRAPPED -> rankOfUnwrapped(bridge, object, type);
      case BEAN ->
          type.raw.isRecord()
              ? Records.rank(bridge, Contents.asProperties(bridge, object), type)
              : Beans.rank(bridge, Contents.asProperties(bridge, object), type);
      default -> 0;
    };
  }

  /** A Java box prefers its own primitive type. */
  private static int rankOfUnwrapped(Bridge bridge, JsObject object, JavaType type) {
    if (MethodType.methodType(type.raw).wrap().returnType().isInstance(Primitives.boxOf(object))) {
      return 0;
    }
    int rank = Coercion.rank(bridge, requireNonNull(Contents.primitiveIn(bridge, object)), type);
    return rank == Rank.NONE ? rank : rank + 1;
  }

  /** As in Java, the number of parameters decides, and then a result is better than none. */
  private static int rankOfLambda(JsObject function, Method method) {
    boolean sameArity = Objects.equals(function.peek("length"), method.getParameterCount());
    return (sameArity ? 0 : 2) + (method.getReturnType() == void.class ? 1 : 0);
  }
}
