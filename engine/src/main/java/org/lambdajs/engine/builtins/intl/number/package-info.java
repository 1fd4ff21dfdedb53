/** Intl.NumberFormat and Intl.PluralRules, which round numbers alike. */
@NullMarked
package org.lambdajs.engine.builtins.intl.number;

import org.jspecify.annotations.NullMarked;
