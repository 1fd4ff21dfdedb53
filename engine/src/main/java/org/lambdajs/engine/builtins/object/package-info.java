/** {@code Object}, its prototype, and property descriptors as scripts see them. */
@NullMarked
package org.lambdajs.engine.builtins.object;

import org.jspecify.annotations.NullMarked;
