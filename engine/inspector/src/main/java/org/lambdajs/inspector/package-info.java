/** Serves the Chrome DevTools Protocol for the engines that have a debugger. */
@NullMarked
package org.lambdajs.inspector;

import org.jspecify.annotations.NullMarked;
