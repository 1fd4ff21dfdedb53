/** Units, rounding, limits and arithmetic on ISO dates and exact times. */
@NullMarked
package org.lambdajs.engine.builtins.temporal.iso;

import org.jspecify.annotations.NullMarked;
