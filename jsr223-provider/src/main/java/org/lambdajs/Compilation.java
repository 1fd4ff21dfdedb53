package org.lambdajs;

/** When script functions become JVM classes. */
public enum Compilation {
  /** Once they are hot. */
  TIERED,
  /** Before their first call. This is slow, and meant for testing the engine. */
  ALWAYS,
  /** Never: the interpreter runs every function. */
  NEVER
}
