/** The {@code Java} global. */
@NullMarked
package org.lambdajs.interop.global;

import org.jspecify.annotations.NullMarked;
