/** {@code Map}, {@code Set} and their weak siblings. */
@NullMarked
package org.lambdajs.engine.builtins.collection;

import org.jspecify.annotations.NullMarked;
