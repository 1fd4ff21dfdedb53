package org.lambdajs.engine.builtins.temporal.zone;

/** Which instant a clock time means when a zone skips or repeats it. */
public enum Disambiguation {
  /** The later one after a skip, and the earlier of two. */
  COMPATIBLE,
  EARLIER,
  LATER,
  REJECT
}
