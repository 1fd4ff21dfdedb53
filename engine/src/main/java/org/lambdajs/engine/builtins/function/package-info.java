/** {@code Function}, its prototype, and functions made from source text at run time. */
@NullMarked
package org.lambdajs.engine.builtins.function;

import org.jspecify.annotations.NullMarked;
