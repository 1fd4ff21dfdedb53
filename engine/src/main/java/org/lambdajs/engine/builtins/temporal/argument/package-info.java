/** Turns the arguments of Temporal's methods into values and settings. */
@NullMarked
package org.lambdajs.engine.builtins.temporal.argument;

import org.jspecify.annotations.NullMarked;
