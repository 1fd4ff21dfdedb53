/** Reads and writes the text of dates, times and offsets (RFC 9557). */
@NullMarked
package org.lambdajs.engine.builtins.temporal.format;

import org.jspecify.annotations.NullMarked;
