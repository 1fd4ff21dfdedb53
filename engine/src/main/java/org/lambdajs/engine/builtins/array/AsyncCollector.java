package org.lambdajs.engine.builtins.array;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.AsyncFromSyncIterator;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Symbol;

/** One call of {@code Array.fromAsync}, which reads either an iterator or an array-like object. */
final class AsyncCollector extends Reaction {
  private enum Awaited {
    ITERATOR_RESULT,
    ELEMENT,
    MAPPED_VALUE,
    CLOSING
  }

  private final Realm realm;
  private final PromiseObject promise;
  private final ArrayResult result;
  private final @Nullable JsObject mapper;
  private final Object thisArg;
  private @Nullable IteratorRecord iterator;
  private @Nullable ArrayLike elements;
  private Awaited awaited = Awaited.ELEMENT;
  private Object failure = UNDEFINED;

  private AsyncCollector(
      Realm realm, ArrayResult result, @Nullable JsObject mapper, Object thisArg) {
    this.realm = realm;
    this.promise = PromiseObject.pending(realm);
    this.result = result;
    this.mapper = mapper;
    this.thisArg = thisArg;
  }

  static JsObject start(Realm realm, Object self, Object items, Object mapper, Object thisArg) {
    try {
      JsObject function = mapper == UNDEFINED ? null : Calls.callable(realm, mapper);
      JsObject constructor = ArrayResult.unlessDefault(realm, self);
      JsObject asyncMethod = Properties.getMethod(realm, items, Symbol.ASYNC_ITERATOR);
      JsObject method =
          asyncMethod != null ? asyncMethod : Properties.getMethod(realm, items, Symbol.ITERATOR);
      AsyncCollector collector;
      if (method == null) {
        ArrayLike source = ArrayLike.of(realm, items);
        ArrayResult result = ArrayResult.create(realm, constructor, source.length);
        collector = new AsyncCollector(realm, result, function, thisArg);
        collector.elements = source;
      } else {
        collector =
            new AsyncCollector(realm, ArrayResult.create(realm, constructor), function, thisArg);
        IteratorRecord source = IteratorRecord.fromMethod(realm, items, method);
        collector.iterator =
            asyncMethod != null ? source : AsyncFromSyncIterator.wrap(realm, source);
      }
      collector.requestNext();
      return collector.promise;
    } catch (ThrownValue | StackOverflowError thrown) {
      return PromiseObject.rejected(realm, PromiseObject.reasonFor(realm, thrown));
    }
  }

  private void requestNext() {
    if (iterator != null) {
      awaited = Awaited.ITERATOR_RESULT;
      awaitValue(realm, Calls.callable(realm, iterator.nextMethod()).call(iterator.iterator()));
    } else if (elements != null && result.size() < elements.length) {
      awaited = Awaited.ELEMENT;
      awaitValue(realm, elements.get(result.size()));
    } else {
      promise.resolve(realm, result.finish());
    }
  }

  @Override
  protected void onFulfilled(Object value) {
    try {
      switch (awaited) {
        case ITERATOR_RESULT -> unpack(IteratorResults.require(realm, value));
        case ELEMENT -> map(value);
        case MAPPED_VALUE -> store(value);
        case CLOSING -> promise.reject(realm, failure);
      }
    } catch (ThrownValue | StackOverflowError thrown) {
      onRejected(PromiseObject.reasonFor(realm, thrown));
    }
  }

  private void unpack(JsObject step) {
    if (Conversions.toBoolean(step.get(realm, "done"))) {
      promise.resolve(realm, result.finish());
    } else {
      map(step.get(realm, "value"));
    }
  }

  private void map(Object value) {
    awaited = Awaited.MAPPED_VALUE;
    if (mapper == null) {
      store(value);
    } else {
      awaitValue(realm, mapper.call(thisArg, value, Numbers.box(result.size())));
    }
  }

  private void store(Object value) {
    result.add(value);
    requestNext();
  }

  @Override
  protected void onRejected(Object reason) {
    if (awaited != Awaited.CLOSING) {
      failure = reason;
    }
    if (awaited != Awaited.MAPPED_VALUE || iterator == null || !startClosing(iterator.iterator())) {
      promise.reject(realm, failure);
    }
  }

  /** False when there is nothing to wait for. The first failure wins over any in closing. */
  private boolean startClosing(JsObject source) {
    awaited = Awaited.CLOSING;
    try {
      JsObject method = Properties.getMethod(realm, source, "return");
      if (method != null) {
        awaitValue(realm, method.call(source));
      }
      return method != null;
    } catch (ThrownValue | StackOverflowError ignored) {
      return false;
    }
  }
}
