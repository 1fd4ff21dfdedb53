/** {@code console}, and readable texts for any value in the manner of Node. */
@NullMarked
package org.lambdajs.engine.builtins.console;

import org.jspecify.annotations.NullMarked;
