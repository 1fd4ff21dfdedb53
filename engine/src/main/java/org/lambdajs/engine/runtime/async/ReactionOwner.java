package org.lambdajs.engine.runtime.async;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.JobQueue;

/**
 * The evaluation for which a reaction waits. Another one may be running when the promise settles.
 */
public interface ReactionOwner {
  /**
   * Whether it takes the job out of the running turn, to run it in one of its own or to drop it.
   */
  boolean diverts(JobQueue.Job job, @Nullable Object context);

  /** Whether it was stopped or cancelled, so that nothing of it may run. */
  boolean hasEnded();
}
