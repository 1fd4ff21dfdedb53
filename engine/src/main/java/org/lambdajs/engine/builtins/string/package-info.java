/** String, its prototype and its iterator. */
@NullMarked
package org.lambdajs.engine.builtins.string;

import org.jspecify.annotations.NullMarked;
