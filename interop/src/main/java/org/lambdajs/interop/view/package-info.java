/** Script objects as Java sees them. */
@NullMarked
package org.lambdajs.interop.view;

import org.jspecify.annotations.NullMarked;
