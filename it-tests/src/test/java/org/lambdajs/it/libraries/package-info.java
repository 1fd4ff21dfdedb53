/** Libraries as they are shipped, doing real jobs. */
@NullMarked
package org.lambdajs.it.libraries;

import org.jspecify.annotations.NullMarked;
