/** Builds the graph: follows the bytecode and tracks what is known along the way. */
@NullMarked
package org.lambdajs.engine.compiler.build;

import org.jspecify.annotations.NullMarked;
