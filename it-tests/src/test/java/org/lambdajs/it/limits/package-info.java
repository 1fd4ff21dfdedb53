/** What a bad script can't do to its host: the tests, and the measurements of bin/limits. */
@NullMarked
package org.lambdajs.it.limits;

import org.jspecify.annotations.NullMarked;
