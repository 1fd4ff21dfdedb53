/** The members of Java classes, and the choice among overloads. */
@NullMarked
@Unscoped
package org.lambdajs.interop.member;

import org.jspecify.annotations.NullMarked;
import org.lambdajs.engine.runtime.heap.Unscoped;
