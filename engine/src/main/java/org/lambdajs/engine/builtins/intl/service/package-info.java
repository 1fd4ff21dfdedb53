/**
 * What the services of Intl share: reading their arguments, caching their settings, and building
 * their results.
 */
@NullMarked
package org.lambdajs.engine.builtins.intl.service;

import org.jspecify.annotations.NullMarked;
