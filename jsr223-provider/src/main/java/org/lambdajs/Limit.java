package org.lambdajs;

/** What can stop a script. */
public enum Limit {
  /** The option {@code lambdajs.timeout}. */
  TIMEOUT,
  /** The option {@code lambdajs.maxSteps}. */
  MAX_STEPS,
  /** The option {@code lambdajs.maxMemory}. */
  MAX_MEMORY,
  /** {@link Thread#interrupt}. The thread's flag is still set. */
  INTERRUPT,

  /** The option {@code lambdajs.deadline}. */
  DEADLINE,

  /** The option {@code lambdajs.maxHeap}. */
  MAX_HEAP
}
