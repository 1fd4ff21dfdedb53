/** Loads, links and evaluates ES modules. */
@NullMarked
package org.lambdajs.engine.runtime.module;

import org.jspecify.annotations.NullMarked;
