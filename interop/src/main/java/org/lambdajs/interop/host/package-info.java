/** Java objects as scripts see them. */
@NullMarked
package org.lambdajs.interop.host;

import org.jspecify.annotations.NullMarked;
