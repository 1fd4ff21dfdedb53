package org.lambdajs.engine.builtins.promise;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.AwaitChain;
import org.lambdajs.engine.runtime.async.PromiseCapability;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.shape.Attributes;

/** One call of a function that makes a single promise out of many. */
final class Combination {
  /** Which outcomes are collected. The first that is not settles the result at once. */
  enum Kind {
    ALL(true, false),
    ALL_SETTLED(true, true),
    ANY(false, true),
    RACE(false, false);

    private final boolean collectsValues;
    private final boolean collectsReasons;

    Kind(boolean collectsValues, boolean collectsReasons) {
      this.collectsValues = collectsValues;
      this.collectsReasons = collectsReasons;
    }
  }

  private final Realm realm;
  private final Kind kind;
  private final PromiseCapability result;

  /** Null where the outcome is still missing. */
  private final List<@Nullable Object> outcomes = new ArrayList<>();

  /** The missing outcomes, plus one until the iteration has ended. */
  private int remaining = 1;

  private Combination(Realm realm, Kind kind, PromiseCapability result) {
    this.realm = realm;
    this.kind = kind;
    this.result = result;
  }

  static JsObject start(Realm realm, Object constructor, Object iterable, Kind kind) {
    PromiseCapability result = PromiseCapability.create(realm, constructor);
    try {
      realm.agent.pin(new Combination(realm, kind, result)).subscribeToAll(constructor, iterable);
    } catch (ThrownValue | StackOverflowError failure) {
      result.reject(PromiseObject.reasonFor(realm, failure));
    }
    return result.promise();
  }

  private void subscribeToAll(Object constructor, Object iterable) {
    JsObject resolve = Calls.callable(realm, Properties.get(realm, constructor, "resolve"));
    IteratorRecord source = IteratorRecord.of(realm, iterable);
    try {
      for (Object value = source.step(realm); value != null; value = source.step(realm)) {
        subscribe(resolve.call(constructor, value));
      }
    } catch (ThrownValue thrown) {
      source.closeQuietly(realm);
      throw thrown;
    }
    if (kind == Kind.RACE || --remaining > 0) {
      return;
    }
    if (kind == Kind.ANY) {
      throw ThrownValue.of(realm, aggregateError());
    }
    result.resolve(JsArray.copyOf(realm, outcomes));
  }

  private void subscribe(Object promise) {
    int index = outcomes.size();
    outcomes.add(null);
    remaining++;
    Properties.invoke(
        realm,
        promise,
        "then",
        kind.collectsValues ? new Collector(index, true) : result.resolveFunction(),
        kind.collectsReasons ? new Collector(index, false) : result.rejectFunction());
  }

  private JsObject aggregateError() {
    JsObject prototype = realm.intrinsic(Intrinsic.AGGREGATE_ERROR_PROTOTYPE);
    JsObject error = ErrorObject.create(realm, prototype, "All promises were rejected");
    error.putOwn("errors", JsArray.copyOf(realm, outcomes), Attributes.HIDDEN);
    return error;
  }

  /** Records one outcome of one promise. */
  private final class Collector extends NativeFunction implements AwaitChain.Link {
    private final int index;
    private final boolean fulfilled;

    Collector(int index, boolean fulfilled) {
      super(Combination.this.realm, "", 1);
      this.index = index;
      this.fulfilled = fulfilled;
    }

    @Override
    public JsObject settles() {
      return result.promise();
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      if (outcomes.get(index) != null) {
        return UNDEFINED;
      }
      Object outcome = CallArguments.at(arguments, 0);
      outcomes.set(index, kind == Kind.ALL_SETTLED ? describe(outcome) : outcome);
      if (--remaining > 0) {
        return UNDEFINED;
      }
      return kind == Kind.ANY
          ? result.reject(aggregateError())
          : result.resolve(JsArray.copyOf(realm, outcomes));
    }

    private JsObject describe(Object outcome) {
      JsObject description = realm.newObject(2);
      description.putOwn("status", fulfilled ? "fulfilled" : "rejected", Attributes.ALL);
      description.putOwn(fulfilled ? "value" : "reason", outcome, Attributes.ALL);
      return description;
    }

    @Override
    public Recipe recipe(Capture capture) {
      throw capture.refusal("a callback of Promise.all or its like");
    }
  }
}
