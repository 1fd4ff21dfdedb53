/** The members of Java classes, and the choice among overloads. */
@NullMarked
package org.lambdajs.interop.member;

import org.jspecify.annotations.NullMarked;
