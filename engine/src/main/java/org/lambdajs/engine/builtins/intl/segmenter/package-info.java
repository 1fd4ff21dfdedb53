/** Intl.Segmenter. */
@NullMarked
package org.lambdajs.engine.builtins.intl.segmenter;

import org.jspecify.annotations.NullMarked;
