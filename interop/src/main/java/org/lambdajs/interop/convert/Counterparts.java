package org.lambdajs.interop.convert;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Date;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.date.DateObject;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.ScalarType;
import org.lambdajs.interop.view.PromiseView;
import org.lambdajs.interop.view.Promises;

/** Converts the built-in objects, and decimals, that have one obvious form in Java. */
final class Counterparts {
  private Counterparts() {}

  static boolean takes(Bridge bridge, JsObject object, JavaType type) {
    Class<?> raw = type.raw;
    if (object instanceof JavaObject host) {
      if (!(host.target instanceof BigDecimal decimal) || type.scalar() == ScalarType.OTHER) {
        return false;
      }
      Charges.forKey(bridge.realm, decimal);
      if (type.scalar() == ScalarType.BIG_INTEGER) {
        Charges.forPlainDigits(bridge.realm, decimal);
      }
      return Scalars.fromDecimal(decimal, type.scalar()) != null;
    }
    if (object instanceof PromiseObject) {
      return Promises.isFuture(raw);
    }
    if (raw == Instant.class || raw == Date.class) {
      return object instanceof DateObject date && !Double.isNaN(date.time());
    }
    return raw == byte[].class
        ? object instanceof TypedArray array && array.type.size == 1
        : raw.isInstance(JavaExceptions.behind(object));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The future goes to the code that asked for one.
  static @Nullable Object convert(Bridge bridge, JsObject object, JavaType type) {
    if (object instanceof JavaObject host) {
      return Scalars.fromDecimal((BigDecimal) host.target, type.scalar());
    }
    if (object instanceof PromiseObject promise) {
      return PromiseView.handling(bridge, promise, type.argument(type.raw, 0));
    }
    if (object instanceof DateObject date) {
      Instant instant = Instant.ofEpochMilli((long) date.time());
      return type.raw == Instant.class ? instant : Date.from(instant);
    }
    return type.raw == byte[].class
        ? Buffers.convert(bridge.realm, object, type.raw)
        : JavaExceptions.behind(object);
  }
}
