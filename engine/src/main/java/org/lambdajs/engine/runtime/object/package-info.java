/** Objects, their internal methods, and where their properties are stored. */
@NullMarked
package org.lambdajs.engine.runtime.object;

import org.jspecify.annotations.NullMarked;
