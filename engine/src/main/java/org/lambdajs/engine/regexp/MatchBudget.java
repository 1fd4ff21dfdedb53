package org.lambdajs.engine.regexp;

/** Hears what matching costs. Any method stops the match by throwing an unchecked exception. */
public interface MatchBudget {
  /** Reports a batch of work done: one step for each instruction run or character scanned. */
  void chargeSteps(int steps);

  /** Asks for {@code bytes} more of backtracking stack, before they are allocated. */
  void chargeMemory(long bytes);

  /** Comes before a step that may load Unicode tables, which must not overflow the stack. */
  default void requireHeadroom() {}

  /** Comes before a class is made. A {@code StackOverflowError} puts that off until later. */
  default void requireRoomToCompile() {}

  /** No class could be made, and the pattern stays interpreted if this returns. */
  default void compilerFailed(CompiledPattern pattern, Throwable cause) {
    throw new IllegalStateException("Compiling " + pattern + " failed", cause);
  }
}
