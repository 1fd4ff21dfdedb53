/** What the JDK's methods cost, so that a script pays for their work under its limits. */
@NullMarked
package org.lambdajs.interop.cost;

import org.jspecify.annotations.NullMarked;
