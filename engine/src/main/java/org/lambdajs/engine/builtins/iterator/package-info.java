/** {@code Iterator}, its helpers, and the prototype of async iterators. */
@NullMarked
package org.lambdajs.engine.builtins.iterator;

import org.jspecify.annotations.NullMarked;
