/** Finds out which declaration each name means, and where each variable lives. */
@NullMarked
package org.lambdajs.engine.bytecode.scope;

import org.jspecify.annotations.NullMarked;
