/** What generated classes extend and call while they run. */
@NullMarked
package org.lambdajs.engine.compiler.link;

import org.jspecify.annotations.NullMarked;
