/** Translates each kind of instruction into nodes, as specifically as its feedback allows. */
@NullMarked
package org.lambdajs.engine.compiler.lower;

import org.jspecify.annotations.NullMarked;
