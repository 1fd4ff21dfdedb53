/** The URL data of the web-platform-tests. */
@NullMarked
package org.lambdajs.it.url;

import org.jspecify.annotations.NullMarked;
