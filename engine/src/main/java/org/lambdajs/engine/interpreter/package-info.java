/** Runs bytecode, and records what it sees for the compiler. */
@NullMarked
package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.NullMarked;
