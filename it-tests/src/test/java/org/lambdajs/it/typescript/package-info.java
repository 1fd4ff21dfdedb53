/** Compares our reading of TypeScript with the output of its own compiler. */
@NullMarked
package org.lambdajs.it.typescript;

import org.jspecify.annotations.NullMarked;
