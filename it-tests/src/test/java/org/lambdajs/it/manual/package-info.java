/** Runs the code that the README and the manual show. */
@NullMarked
package org.lambdajs.it.manual;

import org.jspecify.annotations.NullMarked;
