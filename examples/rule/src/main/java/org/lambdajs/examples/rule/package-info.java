/** A discount that a TypeScript rule decides. */
@NullMarked
package org.lambdajs.examples.rule;

import org.jspecify.annotations.NullMarked;
