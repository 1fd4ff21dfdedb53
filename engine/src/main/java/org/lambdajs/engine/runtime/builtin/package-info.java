/** How built-ins are declared, and the tables that are generated from that. */
@NullMarked
package org.lambdajs.engine.runtime.builtin;

import org.jspecify.annotations.NullMarked;
