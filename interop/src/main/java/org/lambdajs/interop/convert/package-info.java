/** Converts script values to the types that Java code declares. */
@NullMarked
package org.lambdajs.interop.convert;

import org.jspecify.annotations.NullMarked;
