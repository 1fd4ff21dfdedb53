/** Advice on the errors that reach the host, and the names in a realm that it draws on. */
@NullMarked
package org.lambdajs.jsr223.hint;

import org.jspecify.annotations.NullMarked;
