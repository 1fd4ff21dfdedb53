/** The global object's own members. */
@NullMarked
package org.lambdajs.engine.builtins.global;

import org.jspecify.annotations.NullMarked;
