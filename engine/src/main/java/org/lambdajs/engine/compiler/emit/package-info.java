/** Writes a graph as a class file, in as few bytes as it can. */
@NullMarked
package org.lambdajs.engine.compiler.emit;

import org.jspecify.annotations.NullMarked;
