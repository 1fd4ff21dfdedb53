package org.lambdajs.engine.runtime;

/** Which tiers run script functions. */
public enum CompileMode {
  /** Interpret first, and compile what is hot. */
  TIERED,
  /** Compile before the first call, and again from feedback soon after. For testing. */
  ALWAYS,
  NEVER
}
