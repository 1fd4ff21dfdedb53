/** The command line. */
@NullMarked
package org.lambdajs.cli;

import org.jspecify.annotations.NullMarked;
