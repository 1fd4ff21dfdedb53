/** Intl.RelativeTimeFormat. */
@NullMarked
package org.lambdajs.engine.builtins.intl.relativetime;

import org.jspecify.annotations.NullMarked;
