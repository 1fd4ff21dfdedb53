/** Building, cutting and searching strings within the agent's limits, for the other families. */
@NullMarked
package org.lambdajs.engine.builtins.text;

import org.jspecify.annotations.NullMarked;
