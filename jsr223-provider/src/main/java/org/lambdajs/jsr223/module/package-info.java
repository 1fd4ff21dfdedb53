/** Finds modules in a tree of files, as Node does in a file system. */
@NullMarked
package org.lambdajs.jsr223.module;

import org.jspecify.annotations.NullMarked;
