package org.lambdajs.engine.runtime.async;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.JobQueue;

/**
 * The evaluation for which a reaction waits. Another one may be running when the promise settles.
 */
public interface ReactionOwner {
  /** Enqueues the job for whoever is to pay for it, or drops it. */
  void schedule(JobQueue jobs, JobQueue.Job job, @Nullable Object context);

  /** Whether it was stopped or cancelled, so that nothing of it may run. */
  boolean hasEnded();

  /** For the host's own observers, which must hear of an outcome whoever is stopped meanwhile. */
  enum Bystander implements ReactionOwner, JobQueue.Guest {
    INSTANCE;

    @Override
    public void schedule(JobQueue jobs, JobQueue.Job job, @Nullable Object context) {
      jobs.enqueueFor(this, job, context);
    }

    @Override
    public boolean hasEnded() {
      return false;
    }

    @Override
    public void run(JobQueue.Job job) {
      job.run();
    }
  }
}
