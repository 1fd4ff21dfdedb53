package org.lambdajs.engine.builtins.global;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.shape.Attributes;

/** The values and constructors of the global object. */
@Builtins("globalThis")
@Link(name = "Object", to = Intrinsic.OBJECT)
@Link(name = "Function", to = Intrinsic.FUNCTION)
@Link(name = "Error", to = Intrinsic.ERROR)
@Link(name = "AggregateError", to = Intrinsic.AGGREGATE_ERROR)
@Link(name = "EvalError", to = Intrinsic.EVAL_ERROR)
@Link(name = "RangeError", to = Intrinsic.RANGE_ERROR)
@Link(name = "ReferenceError", to = Intrinsic.REFERENCE_ERROR)
@Link(name = "SuppressedError", to = Intrinsic.SUPPRESSED_ERROR)
@Link(name = "SyntaxError", to = Intrinsic.SYNTAX_ERROR)
@Link(name = "TypeError", to = Intrinsic.TYPE_ERROR)
@Link(name = "URIError", to = Intrinsic.URI_ERROR)
@Link(name = "eval", to = Intrinsic.EVAL)
@Link(name = "console", to = Intrinsic.CONSOLE)
@Link(name = "Symbol", to = Intrinsic.SYMBOL)
@Link(name = "Boolean", to = Intrinsic.BOOLEAN)
@Link(name = "Number", to = Intrinsic.NUMBER)
@Link(name = "BigInt", to = Intrinsic.BIGINT)
@Link(name = "Math", to = Intrinsic.MATH)
@Link(name = "Date", to = Intrinsic.DATE)
@Link(name = "JSON", to = Intrinsic.JSON)
@Link(name = "Array", to = Intrinsic.ARRAY)
@Link(name = "String", to = Intrinsic.STRING)
@Link(name = "RegExp", to = Intrinsic.REGEXP)
@Link(name = "Map", to = Intrinsic.MAP)
@Link(name = "Set", to = Intrinsic.SET)
@Link(name = "WeakMap", to = Intrinsic.WEAK_MAP)
@Link(name = "WeakSet", to = Intrinsic.WEAK_SET)
@Link(name = "WeakRef", to = Intrinsic.WEAK_REF)
@Link(name = "FinalizationRegistry", to = Intrinsic.FINALIZATION_REGISTRY)
@Link(name = "Iterator", to = Intrinsic.ITERATOR)
@Link(name = "Promise", to = Intrinsic.PROMISE)
@Link(name = "DisposableStack", to = Intrinsic.DISPOSABLE_STACK)
@Link(name = "AsyncDisposableStack", to = Intrinsic.ASYNC_DISPOSABLE_STACK)
@Link(name = "Reflect", to = Intrinsic.REFLECT)
@Link(name = "Proxy", to = Intrinsic.PROXY)
@Link(name = "ArrayBuffer", to = Intrinsic.ARRAY_BUFFER)
@Link(name = "SharedArrayBuffer", to = Intrinsic.SHARED_ARRAY_BUFFER)
@Link(name = "DataView", to = Intrinsic.DATA_VIEW)
@Link(name = "Int8Array", to = Intrinsic.INT8_ARRAY)
@Link(name = "Uint8Array", to = Intrinsic.UINT8_ARRAY)
@Link(name = "Uint8ClampedArray", to = Intrinsic.UINT8_CLAMPED_ARRAY)
@Link(name = "Int16Array", to = Intrinsic.INT16_ARRAY)
@Link(name = "Uint16Array", to = Intrinsic.UINT16_ARRAY)
@Link(name = "Int32Array", to = Intrinsic.INT32_ARRAY)
@Link(name = "Uint32Array", to = Intrinsic.UINT32_ARRAY)
@Link(name = "Float16Array", to = Intrinsic.FLOAT16_ARRAY)
@Link(name = "Float32Array", to = Intrinsic.FLOAT32_ARRAY)
@Link(name = "Float64Array", to = Intrinsic.FLOAT64_ARRAY)
@Link(name = "BigInt64Array", to = Intrinsic.BIG_INT64_ARRAY)
@Link(name = "BigUint64Array", to = Intrinsic.BIG_UINT64_ARRAY)
@Link(name = "Atomics", to = Intrinsic.ATOMICS)
@Link(name = "Intl", to = Intrinsic.INTL)
@Link(name = "Temporal", to = Intrinsic.TEMPORAL)
final class GlobalNames {
  @Value(name = "undefined")
  static final Object NOTHING = UNDEFINED;

  @Value(name = "NaN")
  static final double NOT_A_NUMBER = Double.NaN;

  @Value(name = "Infinity")
  static final double INFINITY = Double.POSITIVE_INFINITY;

  private GlobalNames() {}

  @Value(name = "globalThis", attributes = Attributes.HIDDEN)
  static Object globalThis(Realm realm) {
    return realm.globalObject();
  }
}
