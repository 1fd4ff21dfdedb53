/** Script exceptions and their stack traces. */
@NullMarked
package org.lambdajs.engine.runtime.error;

import org.jspecify.annotations.NullMarked;
