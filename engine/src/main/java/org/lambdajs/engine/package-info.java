/** Wires the layers of the engine together. */
@NullMarked
package org.lambdajs.engine;

import org.jspecify.annotations.NullMarked;
