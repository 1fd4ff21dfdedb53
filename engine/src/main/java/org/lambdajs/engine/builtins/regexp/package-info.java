/** RegExp, and the pattern side of matching, replacing and splitting strings. */
@NullMarked
package org.lambdajs.engine.builtins.regexp;

import org.jspecify.annotations.NullMarked;
