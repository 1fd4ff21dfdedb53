/** The directions between modules and packages. */
@NullMarked
package org.lambdajs.it.structure;

import org.jspecify.annotations.NullMarked;
