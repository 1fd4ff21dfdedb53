/** Intl.DisplayNames. */
@NullMarked
package org.lambdajs.engine.builtins.intl.displaynames;

import org.jspecify.annotations.NullMarked;
