/** Language tags: their syntax, their canonical form, and the choice of a locale for them. */
@NullMarked
package org.lambdajs.engine.builtins.intl.tag;

import org.jspecify.annotations.NullMarked;
