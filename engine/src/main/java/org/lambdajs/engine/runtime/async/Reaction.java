package org.lambdajs.engine.runtime.async;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.object.JsObject;

/**
 * Waits for one promise, and is then the job that acts on its outcome. Once it runs, it may wait
 * for another.
 */
public abstract class Reaction implements JobQueue.Job {
  /** The reaction that subscribed to the same promise after this one. */
  @Nullable Reaction later;

  /** The agent's {@code contextForJob} when it began to wait. */
  @Nullable Object context;

  /** Set while it waits for a pending promise. */
  @Nullable ReactionOwner owner;

  private Object outcome = UNDEFINED;
  private boolean rejected;

  protected abstract void onFulfilled(Object value);

  protected abstract void onRejected(Object reason);

  /** The frame that it will resume, if it stands for an {@code await}. */
  public @Nullable Coroutine waitingFrame() {
    return null;
  }

  /** Makes the promise of the value, as {@code await} does, and waits for it. May throw. */
  public final void awaitValue(Realm realm, Object value) {
    if (value instanceof JsObject) {
      PromiseObject.of(realm, value).subscribe(realm, this);
    } else {
      context = realm.agent.contextForJob();
      schedule(realm, value, false);
    }
  }

  final void schedule(Realm realm, Object result, boolean isRejection) {
    outcome = result;
    rejected = isRejection;
    ReactionOwner waiter = owner;
    owner = null;
    if (waiter == null) {
      realm.agent.jobs().enqueue(this, context);
    } else {
      waiter.schedule(realm.agent.jobs(), this, context);
    }
  }

  @Override
  public final void run() {
    Object result = outcome;
    outcome = UNDEFINED;
    if (rejected) {
      onRejected(result);
    } else {
      onFulfilled(result);
    }
  }
}
