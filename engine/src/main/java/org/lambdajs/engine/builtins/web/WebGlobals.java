package org.lambdajs.engine.builtins.web;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** This package's members of the global object. */
@Builtins("globalThis")
@Link(name = "DOMException", to = Intrinsic.DOM_EXCEPTION)
@Link(name = "TextDecoder", to = Intrinsic.TEXT_DECODER)
@Link(name = "TextEncoder", to = Intrinsic.TEXT_ENCODER)
@Link(name = "URL", to = Intrinsic.URL)
@Link(name = "URLSearchParams", to = Intrinsic.URL_SEARCH_PARAMS)
final class WebGlobals {
  private WebGlobals() {}

  @Value(name = "crypto", attributes = Attributes.HIDDEN)
  static Object crypto(Realm realm) {
    return CryptoObjectTable.INSTANCE.table().create(realm, realm.objectPrototype());
  }

  @Value(name = "performance", attributes = Attributes.HIDDEN)
  static Object performance(Realm realm) {
    return PerformanceObject.of(realm);
  }

  @Builtin(name = "atob", length = 1)
  static Object atob(Realm realm, Object self, Object text) {
    return BinaryStrings.fromBase64(realm, toStr(realm, text));
  }

  @Builtin(name = "btoa", length = 1)
  static Object btoa(Realm realm, Object self, Object text) {
    return BinaryStrings.toBase64(realm, toStr(realm, text));
  }

  @Builtin(name = "queueMicrotask", length = 1)
  static void queueMicrotask(Realm realm, Object self, Object callback) {
    realm.agent.jobs().enqueue(new Microtask(Calls.callable(realm, callback)));
  }

  private record Microtask(JsObject callback) implements JobQueue.Job {
    @Override
    public void run() {
      callback.call(UNDEFINED);
    }
  }

  @Builtin(name = "structuredClone", length = 1)
  static Object structuredClone(Realm realm, Object self, Object value, Object options) {
    return StructuredClone.of(realm, value, WebFamily.option(realm, options, "transfer"));
  }
}
