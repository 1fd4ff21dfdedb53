/** {@code BigInt} and its prototype. */
@NullMarked
package org.lambdajs.engine.builtins.bigint;

import org.jspecify.annotations.NullMarked;
