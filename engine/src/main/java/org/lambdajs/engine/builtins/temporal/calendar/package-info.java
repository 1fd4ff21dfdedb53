/** The calendars: how each names a day, and how it adds and subtracts. */
@NullMarked
package org.lambdajs.engine.builtins.temporal.calendar;

import org.jspecify.annotations.NullMarked;
