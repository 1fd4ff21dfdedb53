package org.lambdajs.engine.builtins.generator;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.shape.Attributes;

/** #sec-async-function-prototype-properties */
@Builtins(value = "AsyncFunction.prototype", tag = "AsyncFunction")
@Link(name = "constructor", to = Intrinsic.ASYNC_FUNCTION, attributes = Attributes.CONFIGURABLE)
final class AsyncFunctionPrototype {
  private AsyncFunctionPrototype() {}
}
