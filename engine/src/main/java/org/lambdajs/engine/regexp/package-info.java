/** Compiles and matches ECMAScript regular expressions, without needing a realm. */
@NullMarked
package org.lambdajs.engine.regexp;

import org.jspecify.annotations.NullMarked;
