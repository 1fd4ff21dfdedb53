/** What a pattern says: its flags, its limits, and the parser that makes its tree. */
@NullMarked
package org.lambdajs.engine.regexp.pattern;

import org.jspecify.annotations.NullMarked;
