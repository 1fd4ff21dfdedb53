/** {@code setTimeout} and its siblings, on a scheduler that the host owns. */
@NullMarked
package org.lambdajs.jsr223.timer;

import org.jspecify.annotations.NullMarked;
