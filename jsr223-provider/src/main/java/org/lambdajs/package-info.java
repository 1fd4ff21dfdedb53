/** The public API: the engine's factory, the views of script values, and the exceptions. */
@NullMarked
package org.lambdajs;

import org.jspecify.annotations.NullMarked;
