/** Intl.Locale. */
@NullMarked
package org.lambdajs.engine.builtins.intl.locale;

import org.jspecify.annotations.NullMarked;
