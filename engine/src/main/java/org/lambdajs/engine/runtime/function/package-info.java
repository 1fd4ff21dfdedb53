/** Function objects, the code and scopes behind them, and how they are called. */
@NullMarked
package org.lambdajs.engine.runtime.function;

import org.jspecify.annotations.NullMarked;
