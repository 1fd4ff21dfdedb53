/** The only code that knows JLine. Nothing names its classes, so it loads only with the REPL. */
@NullMarked
package org.lambdajs.cli.editor;

import org.jspecify.annotations.NullMarked;
