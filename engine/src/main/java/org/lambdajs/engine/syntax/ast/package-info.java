/** The syntax tree, as immutable records. */
@NullMarked
package org.lambdajs.engine.syntax.ast;

import org.jspecify.annotations.NullMarked;
