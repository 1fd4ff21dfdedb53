/** Realms, agents and what both tiers and all built-ins share. */
@NullMarked
package org.lambdajs.engine.runtime;

import org.jspecify.annotations.NullMarked;
