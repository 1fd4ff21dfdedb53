/** Text that comes from the host or goes to it: source files, snippets and the standard streams. */
@NullMarked
package org.lambdajs.jsr223.text;

import org.jspecify.annotations.NullMarked;
