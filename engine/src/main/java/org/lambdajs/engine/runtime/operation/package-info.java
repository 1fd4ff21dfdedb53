/** What the bytecode's operations do. Both tiers call these same methods. */
@NullMarked
package org.lambdajs.engine.runtime.operation;

import org.jspecify.annotations.NullMarked;
