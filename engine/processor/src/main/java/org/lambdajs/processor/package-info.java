/** The build-time generator of the tables of built-ins. */
@NullMarked
package org.lambdajs.processor;

import org.jspecify.annotations.NullMarked;
