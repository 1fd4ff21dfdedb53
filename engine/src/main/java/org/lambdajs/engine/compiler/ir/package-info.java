/** A typed graph in SSA form, close to the JVM's own instructions. */
@NullMarked
package org.lambdajs.engine.compiler.ir;

import org.jspecify.annotations.NullMarked;
