/** The limit on what an agent keeps alive, and the walk that measures it. */
@NullMarked
package org.lambdajs.engine.runtime.heap;

import org.jspecify.annotations.NullMarked;
