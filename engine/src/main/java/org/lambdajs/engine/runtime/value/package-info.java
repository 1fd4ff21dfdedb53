/** Items in flight and at rest, with their conversions and operators. */
@NullMarked
package org.lambdajs.engine.runtime.value;

import org.jspecify.annotations.NullMarked;
