/** The socket, who may connect to it, and the messages on it. */
@NullMarked
package org.lambdajs.inspector.wire;

import org.jspecify.annotations.NullMarked;
