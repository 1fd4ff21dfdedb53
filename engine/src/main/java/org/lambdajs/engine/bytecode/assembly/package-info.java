/** Collects the instructions and registers of one function, whatever the grammar. */
@NullMarked
package org.lambdajs.engine.bytecode.assembly;

import org.jspecify.annotations.NullMarked;
