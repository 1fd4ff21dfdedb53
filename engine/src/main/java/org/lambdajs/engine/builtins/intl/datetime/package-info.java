/** Intl.DateTimeFormat: ICU4J's patterns and names, with Temporal's zones and calendars. */
@NullMarked
package org.lambdajs.engine.builtins.intl.datetime;

import org.jspecify.annotations.NullMarked;
