package org.lambdajs.engine.builtins.temporal.zone;

/** What an offset that comes with a clock time counts for against the zone's own. */
public enum OffsetPolicy {
  PREFER,
  USE,
  IGNORE,
  REJECT
}
