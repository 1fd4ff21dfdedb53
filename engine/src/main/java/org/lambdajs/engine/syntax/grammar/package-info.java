/** The recursive-descent parser, with one class for each area of the grammar. */
@NullMarked
package org.lambdajs.engine.syntax.grammar;

import org.jspecify.annotations.NullMarked;
