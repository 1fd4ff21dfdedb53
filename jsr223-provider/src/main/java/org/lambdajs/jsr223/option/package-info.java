/** The options of an engine: their names, their text forms and their defaults. */
@NullMarked
package org.lambdajs.jsr223.option;

import org.jspecify.annotations.NullMarked;
