/** Puts the parts together, so that none needs to know those above it. */
@NullMarked
package org.lambdajs.interop.wiring;

import org.jspecify.annotations.NullMarked;
