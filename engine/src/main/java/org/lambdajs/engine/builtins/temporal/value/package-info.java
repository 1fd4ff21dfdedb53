/** The immutable values of Temporal, which belong to no realm, and the object that holds one. */
@NullMarked
package org.lambdajs.engine.builtins.temporal.value;

import org.jspecify.annotations.NullMarked;
