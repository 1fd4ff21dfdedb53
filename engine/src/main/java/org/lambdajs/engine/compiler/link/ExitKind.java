package org.lambdajs.engine.compiler.link;

/** Why compiled code hands over to the interpreter. */
public enum ExitKind {
  /** An instruction met something that its feedback had not shown. It runs again. */
  WRONG_GUESS,
  /** Code that had never run is about to. */
  NEVER_RAN,
  /** An instruction threw, and a handler waits. Handlers always run in the interpreter. */
  THROWN,
  /** A debugger has begun to watch. */
  DEBUGGER,
  /** The code has no more to do here, though nothing was wrong with it. */
  PART_ENDED
}
