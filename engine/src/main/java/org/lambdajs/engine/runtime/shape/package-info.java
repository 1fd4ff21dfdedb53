/** The layouts of objects: shared shapes, slack tracking and dictionaries. */
@NullMarked
package org.lambdajs.engine.runtime.shape;

import org.jspecify.annotations.NullMarked;
