package org.lambdajs.jsr223.node;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.builtins.collection.SetObject;
import org.lambdajs.engine.builtins.collection.TableIterator;
import org.lambdajs.engine.builtins.collection.WeakMapObject;
import org.lambdajs.engine.builtins.collection.WeakSetObject;
import org.lambdajs.engine.builtins.console.Inspector;
import org.lambdajs.engine.builtins.reflect.ProxyObject;
import org.lambdajs.engine.runtime.async.AsyncGeneratorObject;
import org.lambdajs.engine.runtime.async.GeneratorObject;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.DataViewObject;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.iteration.NativeIterator;
import org.lambdajs.engine.runtime.module.Namespace;
import org.lambdajs.engine.runtime.object.HostValue;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.value.Conversions;

/** Tells what an object really is, which its prototype and its tag may hide. */
final class ValuePrimitives {
  static final Map<String, Primitives.Body> ALL =
      Map.of(
          "kindOf", call -> call.value(0) instanceof JsObject object ? kindOf(object) : "",
          "namedKeys", ValuePrimitives::namedKeys,
          "promiseState", ValuePrimitives::promiseState,
          "proxyTarget", ValuePrimitives::proxyTarget,
          "proxyHandler", ValuePrimitives::proxyHandler,
          "preview", ValuePrimitives::preview,
          "describe", call -> Inspector.inspect(call.realm(), call.value(0)));

  private ValuePrimitives() {}

  private static String kindOf(JsObject object) {
    if (object instanceof TypedArray) {
      return "TypedArray";
    } else if (object instanceof ArrayBufferObject buffer) {
      return buffer.block.isShared() ? "SharedArrayBuffer" : "ArrayBuffer";
    } else if (object instanceof DataViewObject) {
      return "DataView";
    } else if (object instanceof MapObject) {
      return "Map";
    } else if (object instanceof SetObject) {
      return "Set";
    } else if (object instanceof WeakMapObject) {
      return "WeakMap";
    } else if (object instanceof WeakSetObject) {
      return "WeakSet";
    } else if (object instanceof PromiseObject) {
      return "Promise";
    } else if (object instanceof ProxyObject) {
      return "Proxy";
    } else if (object instanceof Namespace) {
      return "Module";
    } else if (object instanceof GeneratorObject || object instanceof AsyncGeneratorObject) {
      return "Generator";
    } else if (object instanceof NativeIterator) {
      return "Iterator";
    } else if (object instanceof PrimitiveObject box) {
      String type = Conversions.typeOf(box.value);
      return type.equals("bigint") ? "BigInt" : type.equals("symbol") ? "Symbol" : box.builtinTag();
    } else if (object instanceof StringObject) {
      return "String";
    } else if (object.isCallable()) {
      return object instanceof Closure function ? kindOf(function) : "Function";
    }
    return object instanceof HostValue || object.valueText() != null
        ? "Opaque"
        : object.builtinTag();
  }

  private static String kindOf(Closure function) {
    return switch (function.info().kind()) {
      case ASYNC -> "AsyncFunction";
      case GENERATOR -> "GeneratorFunction";
      case ASYNC_GENERATOR -> "AsyncGeneratorFunction";
      case BASE_CONSTRUCTOR, DERIVED_CONSTRUCTOR -> "Class";
      default -> "Function";
    };
  }

  /** The own keys that are no indexes, of which a list may have millions. */
  private static Object namedKeys(Call call) {
    JsObject list = Conversions.toObject(call.realm(), call.value(0));
    if (list.shape == JsArray.ROOT || list.shape == TypedArray.ROOT) {
      return list instanceof JsArray
          ? JsArray.of(call.realm(), "length")
          : JsArray.empty(call.realm());
    }
    List<Object> keys = new ArrayList<>(list.ownKeys(call.realm()));
    keys.removeIf(key -> key instanceof Integer);
    return JsArray.copyOf(call.realm(), keys);
  }

  private static Object promiseState(Call call) {
    return call.value(0) instanceof PromiseObject promise
        ? JsArray.of(
            call.realm(), promise.state().name().toLowerCase(Locale.ROOT), promise.result())
        : UNDEFINED;
  }

  /** What an iterator of a map or a set has left, and whether those are entries. */
  private static Object preview(Call call) {
    return call.value(0) instanceof TableIterator iterator
        ? JsArray.of(call.realm(), iterator.preview(call.realm()), iterator.givesEntries())
        : UNDEFINED;
  }

  private static Object proxyHandler(Call call) {
    return call.value(0) instanceof ProxyObject proxy
        ? Objects.<Object>requireNonNullElse(proxy.handler(), UNDEFINED)
        : UNDEFINED;
  }

  /** Undefined once the proxy is revoked. */
  private static Object proxyTarget(Call call) {
    return call.value(0) instanceof ProxyObject proxy
        ? Objects.<Object>requireNonNullElse(proxy.target(), UNDEFINED)
        : UNDEFINED;
  }
}
