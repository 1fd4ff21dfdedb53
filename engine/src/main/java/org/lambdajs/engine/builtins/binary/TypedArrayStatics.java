package org.lambdajs.engine.builtins.binary;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;

/** #sec-%typedarray%-intrinsic-object */
@Builtins("TypedArray")
final class TypedArrayStatics {
  private TypedArrayStatics() {}

  @SuppressWarnings("DoNotCallSuggester") // Scripts call it, through the generated table.
  @Constructor(length = 0, prototype = Intrinsic.TYPED_ARRAY_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget) {
    throw realm.typeError("TypedArray is abstract; use one of its kinds, such as Uint8Array");
  }

  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object source, Object mapper, Object thisArg) {
    JsObject constructor = Calls.constructor(realm, self);
    JsObject function = mapper == UNDEFINED ? null : Calls.callable(realm, mapper);
    JsObject values = TypedArrays.valuesOf(realm, source);
    long length = Properties.lengthOfArrayLike(realm, values);
    TypedArray result = TypedArrays.create(realm, constructor, length);
    for (int i = 0; i < length; i++) {
      realm.agent.charge(1);
      Object value = values.get(realm, i);
      result.setOrThrow(realm, i, function == null ? value : function.call(thisArg, value, i));
    }
    return result;
  }

  @Builtin(name = "of", length = 0)
  static Object of(Realm realm, Object self, Object... values) {
    TypedArray result = TypedArrays.create(realm, Calls.constructor(realm, self), values.length);
    for (int i = 0; i < values.length; i++) {
      result.setOrThrow(realm, i, values[i]);
    }
    return result;
  }

  @Getter("@@species")
  static Object species(Realm realm, Object self) {
    return self;
  }
}
