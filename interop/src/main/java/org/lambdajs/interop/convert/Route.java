package org.lambdajs.interop.convert;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.date.DateObject;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.host.HostMap;
import org.lambdajs.interop.host.HostObject;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.view.Handle;
import org.lambdajs.interop.view.InterfaceView;
import org.lambdajs.interop.view.PromiseView;

/** The ways in which an object becomes a Java type, the best first. */
enum Route {
  /** A function as a functional interface. */
  LAMBDA,
  /** A Temporal value as its twin in {@code java.time}. */
  TWIN,
  /** A date, a typed array, a promise or a number, as its counterpart. */
  COUNTERPART,
  LIST,
  MAP,
  /** As its view, for a type that names the view or one of its interfaces. */
  VIEW,
  ARRAY,
  /** As another kind of collection. */
  COLLECTION,
  RECORD,
  INTERFACE,
  OBJECT;

  static @Nullable Route find(Bridge bridge, JsObject object, JavaType type) {
    Class<?> raw = type.raw;
    if (raw == Object.class) {
      return OBJECT;
    }
    // The type is tested first, so that other calls load no class of Temporal.
    if ((raw == Date.class || raw.getPackageName().startsWith("java.time"))
        && Twins.takes(object, raw)) {
      return TWIN;
    }
    if (isCounterpart(object, type)) {
      return COUNTERPART;
    }
    if (Containers.isSequence(bridge, object)) {
      Route route = forSequence(bridge, object, raw);
      if (route != null) {
        return route;
      }
    }
    if (object instanceof HostObject && !(object instanceof HostMap) && !object.isCallable()) {
      return null;
    }
    boolean isPlain = !object.isCallable() && !Containers.isSequence(bridge, object);
    if (isPlain && Containers.isMapType(raw)) {
      return MAP;
    }
    if (!(object instanceof HostObject)
        && raw.isAssignableFrom(Handle.of(bridge, object).viewClass())) {
      return VIEW;
    }
    if (object.isCallable()) {
      return raw.isInterface() && HostClass.of(raw).abstractNames().size() == 1 ? LAMBDA : null;
    }
    if (isPlain && raw.isRecord()) {
      return RECORD;
    }
    return isPlain && raw.isInterface() && InterfaceView.fits(bridge, object, raw, true)
        ? INTERFACE
        : null;
  }

  private static @Nullable Route forSequence(Bridge bridge, JsObject object, Class<?> raw) {
    if (raw.isArray()) {
      return ARRAY;
    }
    if (!Containers.isCollectionType(raw)) {
      return null;
    }
    return raw.isAssignableFrom(object.isArray(bridge.realm) ? List.class : Set.class)
        ? LIST
        : COLLECTION;
  }

  private static boolean isCounterpart(JsObject object, JavaType type) {
    Class<?> raw = type.raw;
    if (object instanceof HostObject host) {
      return host.target instanceof BigDecimal decimal
          && type.scalar() != Scalar.OTHER
          && type.scalar().fromDecimal(decimal) != null;
    }
    if (object instanceof PromiseObject) {
      return raw == CompletableFuture.class || raw == CompletionStage.class || raw == Future.class;
    }
    if (raw == Instant.class || raw == Date.class) {
      return object instanceof DateObject date && !Double.isNaN(date.time());
    }
    return raw == byte[].class
        ? Containers.isBytes(object)
        : raw.isInstance(JavaExceptions.behind(object));
  }

  @Nullable Object convert(Bridge bridge, JsObject object, JavaType type) {
    return switch (this) {
      case LAMBDA, INTERFACE -> {
        Handle handle = Handle.of(bridge, object);
        yield new InterfaceView(handle, type, this == LAMBDA).proxyFor(handle.object());
      }
      case TWIN -> Twins.convert(bridge, object, type);
      case COUNTERPART -> counterpart(bridge, object, type);
      case LIST, COLLECTION -> Containers.toCollection(bridge, object, type);
      case MAP -> Containers.toMap(bridge, object, type);
      case VIEW, OBJECT -> bridge.toJava(object);
      case ARRAY -> Containers.toArray(bridge, object, type);
      case RECORD -> Records.create(bridge, object, type);
    };
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The future goes to the code that asked for one.
  private static @Nullable Object counterpart(Bridge bridge, JsObject object, JavaType type) {
    if (object instanceof HostObject host) {
      return type.scalar().fromDecimal((BigDecimal) host.target);
    }
    if (object instanceof PromiseObject promise) {
      return PromiseView.handling(bridge, promise, type.argument(type.raw, 0));
    }
    if (object instanceof DateObject date) {
      Instant instant = Instant.ofEpochMilli((long) date.time());
      return type.raw == Instant.class ? instant : Date.from(instant);
    }
    return type.raw == byte[].class
        ? Containers.toBytes(bridge, object)
        : JavaExceptions.behind(object);
  }

  int rank(Bridge bridge, JsObject object, JavaType type) {
    int parts =
        switch (this) {
          case LAMBDA -> rankOfLambda(object, HostClass.of(type.raw).abstractMethods().get(0));
          case TWIN -> Twins.rank(bridge, object, type);
          case COUNTERPART ->
              object instanceof HostObject ? Rank.LAST_RESORT + type.scalar().ordinal() : 0;
          case LIST, COLLECTION ->
              Containers.rankOfElements(bridge, object, type.argument(Iterable.class, 0));
          case ARRAY -> Containers.rankOfElements(bridge, object, type.component());
          case MAP -> Containers.rankOfEntries(bridge, object, type);
          case RECORD -> Records.rank(bridge, object, type);
          case VIEW, INTERFACE, OBJECT -> 0;
        };
    if (parts == Rank.NONE) {
      return parts;
    }
    return (ordinal() + 1) * Rank.STEP
        + (parts >= Rank.LAST_RESORT ? parts : Math.min(parts, Rank.STEP - 1));
  }

  /** As in Java, the number of parameters decides, and then a result is better than none. */
  private static int rankOfLambda(JsObject function, Method method) {
    boolean sameArity = Objects.equals(function.peek("length"), method.getParameterCount());
    return (sameArity ? 0 : 2) + (method.getReturnType() == void.class ? 1 : 0);
  }
}
