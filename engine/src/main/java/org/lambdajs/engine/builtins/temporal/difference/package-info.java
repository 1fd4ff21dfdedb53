/** Measures from one point in time to another, in units of uneven length. */
@NullMarked
package org.lambdajs.engine.builtins.temporal.difference;

import org.jspecify.annotations.NullMarked;
