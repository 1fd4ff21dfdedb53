/** Counts how often lines, branches and functions run, and writes that as LCOV. */
@NullMarked
@Unscoped
package org.lambdajs.jsr223.coverage;

import org.jspecify.annotations.NullMarked;
import org.lambdajs.engine.runtime.heap.Unscoped;
