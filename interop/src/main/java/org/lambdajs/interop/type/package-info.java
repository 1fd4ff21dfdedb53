/** What reflection tells of Java's types, with nothing of scripts in it. */
@NullMarked
@Unscoped
package org.lambdajs.interop.type;

import org.jspecify.annotations.NullMarked;
import org.lambdajs.engine.runtime.heap.Unscoped;
