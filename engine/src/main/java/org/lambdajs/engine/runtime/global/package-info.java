/** A realm's global variables, and the host's scope behind them. */
@NullMarked
package org.lambdajs.engine.runtime.global;

import org.jspecify.annotations.NullMarked;
