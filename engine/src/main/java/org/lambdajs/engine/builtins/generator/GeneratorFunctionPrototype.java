package org.lambdajs.engine.builtins.generator;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.shape.Attributes;

/** #sec-properties-of-the-generatorfunction-prototype-object */
@Builtins(value = "GeneratorFunction.prototype", tag = "GeneratorFunction")
@Link(name = "constructor", to = Intrinsic.GENERATOR_FUNCTION, attributes = Attributes.CONFIGURABLE)
@Link(name = "prototype", to = Intrinsic.GENERATOR_PROTOTYPE, attributes = Attributes.CONFIGURABLE)
final class GeneratorFunctionPrototype {
  private GeneratorFunctionPrototype() {}
}
