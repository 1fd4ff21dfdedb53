/** Turns syntax trees into register bytecode, and caches the result. */
@NullMarked
package org.lambdajs.engine.bytecode;

import org.jspecify.annotations.NullMarked;
