/** A script's call stack, with its scopes and variables. */
@NullMarked
package org.lambdajs.inspector.frame;

import org.jspecify.annotations.NullMarked;
