/** {@code Date}: calendar arithmetic, local time, and dates as text. */
@NullMarked
package org.lambdajs.engine.builtins.date;

import org.jspecify.annotations.NullMarked;
