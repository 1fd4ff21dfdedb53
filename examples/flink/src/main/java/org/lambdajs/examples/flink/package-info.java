/** A Flink job that applies one script to every record. */
@NullMarked
package org.lambdajs.examples.flink;

import org.jspecify.annotations.NullMarked;
