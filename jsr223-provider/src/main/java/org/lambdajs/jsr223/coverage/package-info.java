/** Counts how often lines, branches and functions run, and writes that as LCOV. */
@NullMarked
package org.lambdajs.jsr223.coverage;

import org.jspecify.annotations.NullMarked;
