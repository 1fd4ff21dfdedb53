/** Buffers, their views, and {@code Atomics}. */
@NullMarked
package org.lambdajs.engine.builtins.binary;

import org.jspecify.annotations.NullMarked;
