/** Packages as npm ships them, loaded by name through their {@code package.json}. */
@NullMarked
package org.lambdajs.it.webjars;

import org.jspecify.annotations.NullMarked;
