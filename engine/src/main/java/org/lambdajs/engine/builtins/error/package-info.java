/** {@code Error} and its standard subclasses. */
@NullMarked
package org.lambdajs.engine.builtins.error;

import org.jspecify.annotations.NullMarked;
