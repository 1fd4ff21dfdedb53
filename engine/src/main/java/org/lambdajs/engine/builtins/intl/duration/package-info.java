/** Intl.DurationFormat. */
@NullMarked
package org.lambdajs.engine.builtins.intl.duration;

import org.jspecify.annotations.NullMarked;
