/** Time zones: their names, and the way between clock time and exact time. */
@NullMarked
package org.lambdajs.engine.builtins.temporal.zone;

import org.jspecify.annotations.NullMarked;
