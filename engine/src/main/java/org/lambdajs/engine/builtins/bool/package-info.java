/** {@code Boolean} and its prototype. */
@NullMarked
package org.lambdajs.engine.builtins.bool;

import org.jspecify.annotations.NullMarked;
