/** {@code Reflect} and {@code Proxy}, the two sides of the internal methods. */
@NullMarked
package org.lambdajs.engine.builtins.reflect;

import org.jspecify.annotations.NullMarked;
