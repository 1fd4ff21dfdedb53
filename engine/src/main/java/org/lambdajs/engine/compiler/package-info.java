/** Turns hot bytecode and its feedback into JVM classes. */
@NullMarked
package org.lambdajs.engine.compiler;

import org.jspecify.annotations.NullMarked;
