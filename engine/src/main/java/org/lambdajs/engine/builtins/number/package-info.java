/** {@code Number}, its prototype, and the ways to write a number. */
@NullMarked
package org.lambdajs.engine.builtins.number;

import org.jspecify.annotations.NullMarked;
