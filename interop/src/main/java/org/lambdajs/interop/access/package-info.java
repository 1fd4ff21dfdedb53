/** What a script may reach of Java. */
@NullMarked
@Unscoped
package org.lambdajs.interop.access;

import org.jspecify.annotations.NullMarked;
import org.lambdajs.engine.runtime.heap.Unscoped;
