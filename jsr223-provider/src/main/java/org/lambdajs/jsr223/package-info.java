/** The {@code javax.script} engine, and its scopes. */
@NullMarked
package org.lambdajs.jsr223;

import org.jspecify.annotations.NullMarked;
