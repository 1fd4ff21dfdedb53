/** Intl.Collator. */
@NullMarked
package org.lambdajs.engine.builtins.intl.collation;

import org.jspecify.annotations.NullMarked;
