/** Cuts source text into tokens, one at a time as the parser asks. */
@NullMarked
package org.lambdajs.engine.syntax.lexer;

import org.jspecify.annotations.NullMarked;
