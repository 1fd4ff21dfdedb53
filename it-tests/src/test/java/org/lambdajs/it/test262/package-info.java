/** Runs tc39/test262, the conformance suite of ECMAScript. */
@NullMarked
package org.lambdajs.it.test262;

import org.jspecify.annotations.NullMarked;
