/** {@code Symbol} and its prototype. */
@NullMarked
package org.lambdajs.engine.builtins.symbol;

import org.jspecify.annotations.NullMarked;
