/** Sets of characters for patterns, and the Unicode properties and case variants that fill them. */
@NullMarked
package org.lambdajs.engine.regexp.charset;

import org.jspecify.annotations.NullMarked;
