/** The constructors and prototypes of generators and async functions. */
@NullMarked
package org.lambdajs.engine.builtins.generator;

import org.jspecify.annotations.NullMarked;
