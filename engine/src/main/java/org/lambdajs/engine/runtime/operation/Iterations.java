package org.lambdajs.engine.runtime.operation;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.AsyncFromSyncIterator;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** The steps of {@code yield*} and {@code for await}, between which the bytecode suspends. */
public final class Iterations {
  private Iterations() {}

  /** #sec-getiterator, for an asynchronous iterator. */
  public static IteratorRecord asyncIterator(Realm realm, Object iterable) {
    JsObject method =
        Root.isNullish(iterable)
            ? null
            : Properties.getMethod(realm, iterable, Symbol.ASYNC_ITERATOR);
    return method != null
        ? IteratorRecord.fromMethod(realm, iterable, method)
        : AsyncFromSyncIterator.wrap(realm, IteratorRecord.observable(realm, iterable));
  }

  public static Object callNext(Realm realm, IteratorRecord record) {
    return Calls.callable(realm, record.nextMethod()).call(record.iterator());
  }

  /** Null when the iterator has no such method. */
  public static @Nullable Object callReturn(Realm realm, IteratorRecord record) {
    JsObject method = Properties.getMethod(realm, record.iterator(), "return");
    return method == null ? null : method.call(record.iterator());
  }

  /** Passes a generator's resumption on. Null when the iterator has no method for the mode. */
  public static @Nullable Object resume(
      Realm realm, IteratorRecord record, int mode, Object value) {
    JsObject iterator = record.iterator();
    JsObject method =
        mode == Coroutine.NEXT
            ? Calls.callable(realm, record.nextMethod())
            : Properties.getMethod(realm, iterator, mode == Coroutine.THROW ? "throw" : "return");
    return method == null ? null : method.call(iterator, value);
  }
}
