/** The Intl object, and the entry points of the methods that format for a locale. */
@NullMarked
package org.lambdajs.engine.builtins.intl;

import org.jspecify.annotations.NullMarked;
