package org.lambdajs.engine.runtime.async;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.object.JsObject;

/** What an async generator function returns. It serves its requests one at a time, in order. */
public final class AsyncGeneratorObject extends JsObject {
  private record Request(int mode, Object value, PromiseObject promise) {}

  private final Realm realm;
  private final ArrayDeque<Request> requests = new ArrayDeque<>(2);
  private final Awaiter awaiter = new Awaiter();

  /** Null once the body has finished. */
  private @Nullable Coroutine coroutine;

  private boolean started;

  /** Whether the first request is being served, so that others only queue. */
  private boolean busy;

  private AsyncGeneratorObject(Realm realm, JsObject prototype, Coroutine coroutine) {
    super(prototype);
    this.realm = realm;
    this.coroutine = coroutine;
  }

  /** For a coroutine that has suspended at its start. */
  public static AsyncGeneratorObject create(Closure callee, Coroutine coroutine) {
    JsObject prototype =
        Calls.prototypeFor(callee.realm, callee, Intrinsic.ASYNC_GENERATOR_PROTOTYPE);
    return new AsyncGeneratorObject(callee.realm, prototype, coroutine);
  }

  /** Arranges to resume the coroutine, which must suspend with the result unless this throws. */
  public Object await(Object value) {
    awaiter.awaitValue(realm, value);
    return awaiter;
  }

  /** Queues a resumption in one of {@link Coroutine}'s modes. */
  public PromiseObject request(Realm caller, int mode, Object value) {
    PromiseObject promise = PromiseObject.pending(caller);
    requests.add(new Request(mode, value, promise));
    if (!busy) {
      serveRequests();
    }
    return promise;
  }

  private void serveRequests() {
    busy = true;
    for (Request next = requests.peek(); next != null; next = requests.peek()) {
      if (!started && next.mode != Coroutine.NEXT) {
        coroutine = null;
      }
      started = true;
      boolean answered =
          coroutine == null ? serveFinished(next) : run(coroutine, next.mode, next.value);
      if (!answered) {
        return;
      }
    }
    busy = false;
  }

  /** Runs the body; false when it awaits, and true when it has answered the first request. */
  private boolean run(Coroutine frame, int mode, Object value) {
    Object produced;
    try {
      produced = frame.resume(mode, value);
    } catch (ThrownValue | StackOverflowError failure) {
      coroutine = null;
      answer(Coroutine.THROW, PromiseObject.reasonFor(realm, failure));
      return true;
    }
    if (produced == awaiter) {
      return false;
    }
    if (frame.isFinished()) {
      coroutine = null;
    }
    answer(Coroutine.NEXT, produced);
    return true;
  }

  private boolean serveFinished(Request request) {
    if (request.mode != Coroutine.RETURN) {
      answer(request.mode, request.mode == Coroutine.THROW ? request.value : UNDEFINED);
      return true;
    }
    try {
      awaiter.awaitValue(realm, request.value);
      return false;
    } catch (ThrownValue | StackOverflowError failure) {
      answer(Coroutine.THROW, PromiseObject.reasonFor(realm, failure));
      return true;
    }
  }

  private void answer(int mode, Object value) {
    PromiseObject promise = requests.remove().promise;
    if (mode == Coroutine.THROW) {
      promise.reject(realm, value);
    } else {
      promise.resolve(realm, IteratorResults.create(realm, value, coroutine == null));
    }
  }

  private void continueAfterAwait(int mode, Object value) {
    if (coroutine == null) {
      answer(mode, value);
    } else if (!run(coroutine, mode, value)) {
      return;
    }
    serveRequests();
  }

  /** Waits for the body's {@code await}, or for the value of a {@code return} after its end. */
  private final class Awaiter extends Reaction implements AwaitChain.Link {
    @Override
    public @Nullable JsObject settles() {
      return requests.isEmpty() ? null : requests.element().promise;
    }

    @Override
    public @Nullable Coroutine waitingFrame() {
      return coroutine;
    }

    @Override
    protected void onFulfilled(Object value) {
      continueAfterAwait(Coroutine.NEXT, value);
    }

    @Override
    protected void onRejected(Object reason) {
      if (coroutine != null) {
        AwaitChain.givePlace(realm, reason, coroutine);
      }
      continueAfterAwait(Coroutine.THROW, reason);
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("an async generator");
  }
}
