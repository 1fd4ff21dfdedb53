/** What a script may reach of Java. */
@NullMarked
package org.lambdajs.interop.access;

import org.jspecify.annotations.NullMarked;
