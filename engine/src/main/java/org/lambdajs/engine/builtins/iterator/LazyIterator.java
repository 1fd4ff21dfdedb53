package org.lambdajs.engine.builtins.iterator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.iteration.NativeIterator;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-iterator-helper-objects: what {@code map} and its like return. It acts as a generator. */
@Builtins(value = "IteratorHelper.prototype", tag = "Iterator Helper")
abstract class LazyIterator extends NativeIterator {
  private boolean started;
  private boolean running;
  private boolean finished;

  LazyIterator(Realm realm) {
    super(realm.intrinsic(Intrinsic.ITERATOR_HELPER_PROTOTYPE));
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
  }

  /** The next value, or null at the end. */
  abstract @Nullable Object produce(Realm realm);

  /** The iterators that it reads, in the order in which they were opened. */
  abstract List<IteratorRecord> sources();

  @Builtin(name = "next", length = 0)
  static Object next(Realm realm, Object self) {
    return IteratorResults.ofStep(realm, receiver(realm, self).advance(realm));
  }

  @Builtin(name = "return", length = 0)
  static Object returnEarly(Realm realm, Object self) {
    receiver(realm, self).close(realm);
    return IteratorResults.ofStep(realm, null);
  }

  private static LazyIterator receiver(Realm realm, Object self) {
    if (self instanceof LazyIterator iterator) {
      return iterator;
    }
    throw realm.typeError(Descriptions.of(self) + " is not an iterator helper");
  }

  @Override
  public final @Nullable Object advance(Realm realm) {
    requireIdle(realm);
    if (finished) {
      return null;
    }
    started = true;
    running = true;
    finished = true;
    try {
      Object value = produce(realm);
      finished = value == null;
      return value;
    } catch (ThrownValue thrown) {
      throw closeAfter(realm, sources(), thrown);
    } finally {
      running = false;
    }
  }

  private void close(Realm realm) {
    requireIdle(realm);
    if (finished) {
      return;
    }
    finished = true;
    running = started;
    try {
      closeAll(realm, sources());
    } finally {
      running = false;
    }
  }

  private void requireIdle(Realm realm) {
    if (running) {
      throw realm.typeError("The iterator helper is already running");
    }
  }

  /** #sec-iteratorcloseall; the first exception wins. */
  static void closeAll(Realm realm, List<IteratorRecord> sources) {
    try {
      for (int i = sources.size() - 1; i >= 0; i--) {
        sources.get(i).close(realm);
      }
    } catch (ThrownValue thrown) {
      throw closeAfter(realm, sources, thrown);
    }
  }

  /** Closes those that are still open, and returns the exception. */
  static ThrownValue closeAfter(Realm realm, List<IteratorRecord> sources, ThrownValue thrown) {
    for (int i = sources.size() - 1; i >= 0; i--) {
      sources.get(i).closeQuietly(realm);
    }
    return thrown;
  }

  @Override
  public final String nextMethodName() {
    return "IteratorHelper.prototype.next";
  }

  @Override
  public final Recipe recipe(Capture capture) {
    throw capture.refusal("an iterator helper");
  }
}
