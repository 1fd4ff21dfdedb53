package org.lambdajs.engine.builtins.generator;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.GeneratorObject;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-properties-of-generator-prototype */
@Builtins(value = "Generator.prototype", tag = "Generator")
@Link(
    name = "constructor",
    to = Intrinsic.GENERATOR_FUNCTION_PROTOTYPE,
    attributes = Attributes.CONFIGURABLE)
final class GeneratorPrototype {
  private GeneratorPrototype() {}

  @Builtin(name = "next", length = 1)
  static Object next(Realm realm, Object self, Object value) {
    return resume(realm, self, Coroutine.NEXT, value);
  }

  @Builtin(name = "return", length = 1)
  static Object returnEarly(Realm realm, Object self, Object value) {
    return resume(realm, self, Coroutine.RETURN, value);
  }

  @Builtin(name = "throw", length = 1)
  static Object throwInto(Realm realm, Object self, Object exception) {
    return resume(realm, self, Coroutine.THROW, exception);
  }

  private static Object resume(Realm realm, Object self, int mode, Object value) {
    if (self instanceof GeneratorObject generator) {
      return generator.resume(realm, mode, value);
    }
    throw realm.typeError(Descriptions.of(self) + " is not a generator");
  }
}
