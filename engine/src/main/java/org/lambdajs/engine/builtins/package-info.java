/** The standard library, with a package for each family. */
@NullMarked
package org.lambdajs.engine.builtins;

import org.jspecify.annotations.NullMarked;
