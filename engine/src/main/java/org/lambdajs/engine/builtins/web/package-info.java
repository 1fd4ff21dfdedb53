/** The globals of the web platform that libraries assume everywhere. */
@NullMarked
package org.lambdajs.engine.builtins.web;

import org.jspecify.annotations.NullMarked;
