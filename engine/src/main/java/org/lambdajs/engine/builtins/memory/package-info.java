/** {@code WeakRef} and {@code FinalizationRegistry}. */
@NullMarked
package org.lambdajs.engine.builtins.memory;

import org.jspecify.annotations.NullMarked;
