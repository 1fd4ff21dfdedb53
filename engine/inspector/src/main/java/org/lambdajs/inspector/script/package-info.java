/** The sources that a client sees, and the places in them. */
@NullMarked
package org.lambdajs.inspector.script;

import org.jspecify.annotations.NullMarked;
