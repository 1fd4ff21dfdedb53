/** Nashorn's globals and hooks, which exist only under the option {@code lambdajs.nashorn}. */
@NullMarked
package org.lambdajs.jsr223.nashorn;

import org.jspecify.annotations.NullMarked;
