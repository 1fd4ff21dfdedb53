package org.lambdajs.spring;

/** Hears of each call of a named script. */
interface Meter {
  void record(String script, long nanos, boolean failed);
}
