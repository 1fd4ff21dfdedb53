/** Freezes a realm into an image, and makes new realms from that. */
@NullMarked
package org.lambdajs.engine.runtime.checkpoint;

import org.jspecify.annotations.NullMarked;
