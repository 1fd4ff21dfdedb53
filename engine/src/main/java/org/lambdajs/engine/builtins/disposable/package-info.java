/** {@code DisposableStack} and {@code AsyncDisposableStack}. */
@NullMarked
package org.lambdajs.engine.builtins.disposable;

import org.jspecify.annotations.NullMarked;
