/** The provider's contract, as a host that has only the public API sees it. */
@NullMarked
package org.lambdajs.contract;

import org.jspecify.annotations.NullMarked;
