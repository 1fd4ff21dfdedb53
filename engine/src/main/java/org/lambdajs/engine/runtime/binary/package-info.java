/** Blocks of bytes, and the buffers and typed arrays over them. */
@NullMarked
package org.lambdajs.engine.runtime.binary;

import org.jspecify.annotations.NullMarked;
