/** What TypeScript adds to the grammar: types to pass over, and declarations that become code. */
@NullMarked
package org.lambdajs.engine.syntax.typescript;

import org.jspecify.annotations.NullMarked;
