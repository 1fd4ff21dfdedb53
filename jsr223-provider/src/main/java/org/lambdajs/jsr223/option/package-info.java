/** The options of an engine: their names, their text forms and their defaults. */
@NullMarked
@Unscoped
package org.lambdajs.jsr223.option;

import org.jspecify.annotations.NullMarked;
import org.lambdajs.engine.runtime.heap.Unscoped;
