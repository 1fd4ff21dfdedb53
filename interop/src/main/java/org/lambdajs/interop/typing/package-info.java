/** Writes what scripts see of Java's types as TypeScript declarations. */
@NullMarked
package org.lambdajs.interop.typing;

import org.jspecify.annotations.NullMarked;
