/** The built-in modules of Node, and npm packages, compared with Node itself. */
@NullMarked
package org.lambdajs.it.node;

import org.jspecify.annotations.NullMarked;
