/** What reflection tells of Java's types, with nothing of scripts in it. */
@NullMarked
package org.lambdajs.interop.type;

import org.jspecify.annotations.NullMarked;
