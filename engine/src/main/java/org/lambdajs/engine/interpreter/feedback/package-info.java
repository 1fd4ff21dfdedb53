/** What the interpreter saw at each instruction, and the caches that it keeps there. */
@NullMarked
package org.lambdajs.engine.interpreter.feedback;

import org.jspecify.annotations.NullMarked;
