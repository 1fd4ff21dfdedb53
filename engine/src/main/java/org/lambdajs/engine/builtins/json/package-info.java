/** {@code JSON}: its parser and its writer, neither of which recurses. */
@NullMarked
package org.lambdajs.engine.builtins.json;

import org.jspecify.annotations.NullMarked;
