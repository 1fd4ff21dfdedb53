/** The targets of bin/fuzz, which fail by throwing and need nothing of Jazzer's. */
@NullMarked
package org.lambdajs.it.fuzz;

import org.jspecify.annotations.NullMarked;
