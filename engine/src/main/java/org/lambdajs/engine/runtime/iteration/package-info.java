/** The iterator protocol, as the language and the built-ins consume it. */
@NullMarked
package org.lambdajs.engine.runtime.iteration;

import org.jspecify.annotations.NullMarked;
