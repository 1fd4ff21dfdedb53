/** Where a realm meets Java: each value's form on the other side. */
@NullMarked
package org.lambdajs.interop;

import org.jspecify.annotations.NullMarked;
