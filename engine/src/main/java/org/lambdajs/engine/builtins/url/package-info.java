/** {@code URL} and {@code URLSearchParams}, by the WHATWG's standard. */
@NullMarked
package org.lambdajs.engine.builtins.url;

import org.jspecify.annotations.NullMarked;
