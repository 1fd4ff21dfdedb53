/** The classes of Temporal as scripts see them. */
@NullMarked
package org.lambdajs.engine.builtins.temporal;

import org.jspecify.annotations.NullMarked;
