/** Promises, and the drivers of generators and async functions. */
@NullMarked
package org.lambdajs.engine.runtime.async;

import org.jspecify.annotations.NullMarked;
