/** The {@code Promise} constructor and prototype. */
@NullMarked
package org.lambdajs.engine.builtins.promise;

import org.jspecify.annotations.NullMarked;
