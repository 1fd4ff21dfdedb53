/** {@code Array}, its iterator, and the algorithms that typed arrays share with it. */
@NullMarked
package org.lambdajs.engine.builtins.array;

import org.jspecify.annotations.NullMarked;
