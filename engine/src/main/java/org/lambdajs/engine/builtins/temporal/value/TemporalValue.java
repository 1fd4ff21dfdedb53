package org.lambdajs.engine.builtins.temporal.value;

/** What a Temporal object holds. Its {@code toString} is the text that {@code toJSON} gives. */
public sealed interface TemporalValue permits Dated, TimeValue, InstantValue, DurationValue {
  TemporalType type();
}
