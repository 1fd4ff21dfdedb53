package org.lambdajs.engine.builtins.generator;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.AsyncGeneratorObject;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-properties-of-asyncgenerator-prototype */
@Builtins(value = "AsyncGenerator.prototype", tag = "AsyncGenerator")
@Link(
    name = "constructor",
    to = Intrinsic.ASYNC_GENERATOR_FUNCTION_PROTOTYPE,
    attributes = Attributes.CONFIGURABLE)
final class AsyncGeneratorPrototype {
  private AsyncGeneratorPrototype() {}

  @Builtin(name = "next", length = 1)
  static Object next(Realm realm, Object self, Object value) {
    return request(realm, self, Coroutine.NEXT, value);
  }

  @Builtin(name = "return", length = 1)
  static Object returnEarly(Realm realm, Object self, Object value) {
    return request(realm, self, Coroutine.RETURN, value);
  }

  @Builtin(name = "throw", length = 1)
  static Object throwInto(Realm realm, Object self, Object exception) {
    return request(realm, self, Coroutine.THROW, exception);
  }

  private static Object request(Realm realm, Object self, int mode, Object value) {
    if (self instanceof AsyncGeneratorObject generator) {
      return generator.request(realm, mode, value);
    }
    return PromiseObject.rejected(
        realm, realm.typeError(Descriptions.of(self) + " is not an async generator").value());
  }
}
