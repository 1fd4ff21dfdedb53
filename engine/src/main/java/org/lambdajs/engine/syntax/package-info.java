/** Turns source text into a syntax tree, and reports every early error. */
@NullMarked
package org.lambdajs.engine.syntax;

import org.jspecify.annotations.NullMarked;
