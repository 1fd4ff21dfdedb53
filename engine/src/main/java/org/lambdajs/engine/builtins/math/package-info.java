/** The {@code Math} object. */
@NullMarked
package org.lambdajs.engine.builtins.math;

import org.jspecify.annotations.NullMarked;
