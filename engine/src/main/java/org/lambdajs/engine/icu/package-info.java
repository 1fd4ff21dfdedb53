/** Finds out whether the application has ICU4J, which it may leave out. */
@NullMarked
package org.lambdajs.engine.icu;

import org.jspecify.annotations.NullMarked;
