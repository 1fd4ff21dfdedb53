/**
 * Turns the tree and scopes of one function into instructions, with a class for each grammar area.
 */
@NullMarked
package org.lambdajs.engine.bytecode.generator;

import org.jspecify.annotations.NullMarked;
