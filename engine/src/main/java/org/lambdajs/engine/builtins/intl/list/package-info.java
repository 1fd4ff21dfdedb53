/** Intl.ListFormat. */
@NullMarked
package org.lambdajs.engine.builtins.intl.list;

import org.jspecify.annotations.NullMarked;
