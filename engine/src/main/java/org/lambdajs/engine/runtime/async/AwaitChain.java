package org.lambdajs.engine.runtime.async;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.object.JsObject;

/** Finds the async functions that wait for a job, by following the promises that it will settle. */
public final class AwaitChain {
  /**
   * Promises can wait for each other in a circle, or in a chain too long to follow for each error.
   */
  private static final int MAX_LINKS = 256;

  /** A job or a function whose work ends in settling a promise. */
  public interface Link {
    /** That promise, or null if there is none yet. */
    @Nullable JsObject settles();
  }

  private AwaitChain() {}

  /** Adds the places of their {@code await}s, innermost first, until there are {@code limit}. */
  public static void addAwaiters(JobQueue.Job running, List<Location> frames, int limit) {
    Reaction next = waitingFor(running);
    for (int i = 0; next != null && i < MAX_LINKS && frames.size() < limit; i++) {
      Coroutine waiting = next.waitingFrame();
      if (waiting != null) {
        frames.add(waiting.awaitingPlace());
      }
      next = after(next);
    }
  }

  /** Each {@code await} and {@code then} that the job's outcome will come to, in that order. */
  public static List<Reaction> reactionsTo(JobQueue.Job running) {
    return chainFrom(waitingFor(running));
  }

  /** The same for a promise's outcome. It is empty if several wait for that. */
  public static List<Reaction> reactionsTo(PromiseObject promise) {
    return chainFrom(promise.onlyAwaiter());
  }

  private static List<Reaction> chainFrom(@Nullable Reaction first) {
    List<Reaction> chain = new ArrayList<>();
    for (Reaction next = first; next != null && chain.size() < MAX_LINKS; next = after(next)) {
      chain.add(next);
    }
    return chain;
  }

  private static @Nullable Reaction after(Reaction earlier) {
    return waitingFor(earlier instanceof ThenReaction then ? then.onwardLink() : earlier);
  }

  private static @Nullable Reaction waitingFor(Object link) {
    return link instanceof Link known && known.settles() instanceof PromiseObject promise
        ? promise.onlyAwaiter()
        : null;
  }

  /**
   * An error that was made while no script ran, as that of a Java future is, gets the place of the
   * {@code await} that is about to throw it.
   */
  static void givePlace(Realm realm, Object reason, Coroutine awaiting) {
    if (reason instanceof ErrorObject error && error.trace().top() == null) {
      List<Location> frames = new ArrayList<>(List.of(awaiting.awaitingPlace()));
      frames.addAll(StackTrace.capture(realm.agent).frames());
      error.setTrace(realm, new StackTrace(frames));
    }
  }
}
