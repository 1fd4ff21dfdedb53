/**
 * Converts script values to the types that Java code declares. {@link
 * org.lambdajs.interop.convert.Conversion} is the table of all the ways.
 */
@NullMarked
package org.lambdajs.interop.convert;

import org.jspecify.annotations.NullMarked;
