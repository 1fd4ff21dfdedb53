/** Measures LambdaJS beside its peers, each program on each engine in a process of its own. */
@NullMarked
package org.lambdajs.it.benchmark;

import org.jspecify.annotations.NullMarked;
