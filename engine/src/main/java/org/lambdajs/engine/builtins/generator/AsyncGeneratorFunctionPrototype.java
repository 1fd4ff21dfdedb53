package org.lambdajs.engine.builtins.generator;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.shape.Attributes;

/** #sec-properties-of-asyncgeneratorfunction-prototype */
@Builtins(value = "AsyncGeneratorFunction.prototype", tag = "AsyncGeneratorFunction")
@Link(
    name = "constructor",
    to = Intrinsic.ASYNC_GENERATOR_FUNCTION,
    attributes = Attributes.CONFIGURABLE)
@Link(
    name = "prototype",
    to = Intrinsic.ASYNC_GENERATOR_PROTOTYPE,
    attributes = Attributes.CONFIGURABLE)
final class AsyncGeneratorFunctionPrototype {
  private AsyncGeneratorFunctionPrototype() {}
}
