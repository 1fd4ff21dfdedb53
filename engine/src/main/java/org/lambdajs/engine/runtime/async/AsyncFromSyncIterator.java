package org.lambdajs.engine.runtime.async;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Conversions;

/** One of the three methods with which a synchronous iterator poses as an asynchronous one. */
public final class AsyncFromSyncIterator extends NativeFunction {
  private final IteratorRecord source;
  private final int mode;

  private AsyncFromSyncIterator(Realm realm, IteratorRecord source, int mode) {
    super(realm, "", 1);
    this.source = source;
    this.mode = mode;
  }

  /** #sec-createasyncfromsynciterator; scripts never see the object, so it needs no prototype. */
  public static IteratorRecord wrap(Realm realm, IteratorRecord source) {
    JsObject iterator = ShapeTree.sized(2).allocate(null);
    iterator.putOwn(
        "return", new AsyncFromSyncIterator(realm, source, Coroutine.RETURN), Attributes.HIDDEN);
    iterator.putOwn(
        "throw", new AsyncFromSyncIterator(realm, source, Coroutine.THROW), Attributes.HIDDEN);
    return new IteratorRecord(iterator, new AsyncFromSyncIterator(realm, source, Coroutine.NEXT));
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    PromiseObject promise = PromiseObject.pending(realm);
    try {
      JsObject result = callSource(arguments);
      if (result == null) {
        promise.resolve(realm, IteratorResults.create(realm, CallArguments.at(arguments, 0), true));
      } else {
        unwrap(result, promise);
      }
    } catch (ThrownValue | StackOverflowError failure) {
      promise.reject(realm, PromiseObject.reasonFor(realm, failure));
    }
    return promise;
  }

  /** The source's result; null when it has no {@code return} to call. */
  private @Nullable JsObject callSource(Object[] arguments) {
    JsObject method = null;
    if (mode == Coroutine.NEXT) {
      if (source.array != null) {
        return IteratorResults.ofStep(realm, source.step(realm));
      }
      method = Calls.callable(realm, source.nextMethod());
    } else if (source.array == null) {
      String name = mode == Coroutine.RETURN ? "return" : "throw";
      method = Properties.getMethod(realm, source.iterator(), name);
    }
    if (method != null) {
      return IteratorResults.require(realm, method.invoke(source.iterator(), arguments));
    }
    if (mode == Coroutine.THROW) {
      source.close(realm);
      throw realm.typeError("The iterator has no 'throw' method");
    }
    return null;
  }

  /** #sec-asyncfromsynciteratorcontinuation */
  private void unwrap(JsObject result, PromiseObject promise) {
    boolean done = Conversions.toBoolean(result.get(realm, "done"));
    Object value = result.get(realm, "value");
    Unwrapping unwrapping = new Unwrapping(promise, done);
    try {
      unwrapping.awaitValue(realm, value);
    } catch (ThrownValue thrown) {
      unwrapping.onRejected(thrown.value());
    }
  }

  private final class Unwrapping extends Reaction {
    private final PromiseObject promise;
    private final boolean done;

    Unwrapping(PromiseObject promise, boolean done) {
      this.promise = promise;
      this.done = done;
    }

    @Override
    protected void onFulfilled(Object value) {
      promise.resolve(realm, IteratorResults.create(realm, value, done));
    }

    @Override
    protected void onRejected(Object reason) {
      if (!done && mode != Coroutine.RETURN) {
        source.closeQuietly(realm);
      }
      promise.reject(realm, reason);
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("a running for await loop");
  }
}
