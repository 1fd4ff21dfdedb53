/** A script's values as the protocol describes them. */
@NullMarked
package org.lambdajs.inspector.value;

import org.jspecify.annotations.NullMarked;
