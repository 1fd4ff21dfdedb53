package org.lambdajs.engine.builtins.iterator;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Setter;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-%iterator.prototype%-object */
@Builtins("Iterator.prototype")
final class IteratorPrototype {
  private IteratorPrototype() {}

  @Builtin(name = "@@iterator", length = 0)
  static Object iterator(Realm realm, Object self) {
    return self;
  }

  @Builtin(name = "@@dispose", length = 0)
  static void dispose(Realm realm, Object self) {
    JsObject method = Properties.getMethod(realm, self, "return");
    if (method != null) {
      method.call(self);
    }
  }

  @Builtin(name = "map", length = 1)
  static Object map(Realm realm, Object self, Object mapper) {
    return new Stage.Mapping(realm, self, Sources.callback(realm, self, mapper));
  }

  @Builtin(name = "filter", length = 1)
  static Object filter(Realm realm, Object self, Object predicate) {
    return new Stage.Filtering(realm, self, Sources.callback(realm, self, predicate));
  }

  @Builtin(name = "flatMap", length = 1)
  static Object flatMap(Realm realm, Object self, Object mapper) {
    return new Stage.Flattening(realm, self, Sources.callback(realm, self, mapper));
  }

  @Builtin(name = "take", length = 1)
  static Object take(Realm realm, Object self, Object limit) {
    return new Stage.Taking(realm, self, Sources.limit(realm, self, limit));
  }

  @Builtin(name = "drop", length = 1)
  static Object drop(Realm realm, Object self, Object limit) {
    return new Stage.Dropping(realm, self, Sources.limit(realm, self, limit));
  }

  @Builtin(name = "chunks", length = 1)
  static Object chunks(Realm realm, Object self, Object size) {
    return new Stage.Chunking(realm, self, Sources.size(realm, self, size));
  }

  @Builtin(name = "windows", length = 1)
  static Object windows(Realm realm, Object self, Object size, Object undersized) {
    long length = Sources.size(realm, self, size);
    boolean allowsPartial = Comparisons.strictlyEqual(undersized, "allow-partial");
    if (!allowsPartial
        && undersized != UNDEFINED
        && !Comparisons.strictlyEqual(undersized, "only-full")) {
      throw Sources.abandon(
          realm,
          self,
          realm.typeError("The second argument must be 'only-full' or 'allow-partial'"));
    }
    return new Stage.Windowing(realm, self, length, allowsPartial);
  }

  @Builtin(name = "toArray", length = 0)
  static Object toArray(Realm realm, Object self) {
    return JsArray.copyOf(realm, Sources.direct(realm, self).toList(realm));
  }

  @Builtin(name = "reduce", length = 1)
  static Object reduce(Realm realm, Object self, Object reducer, Object... initial) {
    JsObject function = Sources.callback(realm, self, reducer);
    IteratorRecord source = Sources.direct(realm, self);
    Object result = initial.length == 0 ? source.step(realm) : initial[0];
    if (result == null) {
      throw realm.typeError("Reduce of an empty iterator with no initial value");
    }
    long index = initial.length == 0 ? 1 : 0;
    Object[] findable = realm.agent.pin(new Object[] {result});
    try {
      for (Object value = source.step(realm); value != null; value = source.step(realm)) {
        result = function.call(UNDEFINED, result, value, Numbers.box(index++));
        findable[0] = result;
      }
    } catch (ThrownValue thrown) {
      source.closeQuietly(realm);
      throw thrown;
    }
    return result;
  }

  @Builtin(name = "forEach", length = 1)
  static void forEach(Realm realm, Object self, Object callback) {
    visitUntil(realm, self, callback, null);
  }

  @Builtin(name = "some", length = 1)
  static boolean some(Realm realm, Object self, Object predicate) {
    return visitUntil(realm, self, predicate, true) != null;
  }

  @Builtin(name = "every", length = 1)
  static boolean every(Realm realm, Object self, Object predicate) {
    return visitUntil(realm, self, predicate, false) == null;
  }

  @Builtin(name = "find", length = 1)
  static Object find(Realm realm, Object self, Object predicate) {
    return Root.orUndefined(visitUntil(realm, self, predicate, true));
  }

  /** The first value for which the callback gives the answer, if one is wanted; else null. */
  private static @Nullable Object visitUntil(
      Realm realm, Object self, Object callback, @Nullable Boolean answer) {
    JsObject function = Sources.callback(realm, self, callback);
    IteratorRecord source = Sources.direct(realm, self);
    long index = 0;
    try {
      for (Object value = source.step(realm); value != null; value = source.step(realm)) {
        Object result = function.call(UNDEFINED, value, Numbers.box(index++));
        if (answer != null && Conversions.toBoolean(result) == answer) {
          source.close(realm);
          return value;
        }
      }
    } catch (ThrownValue thrown) {
      source.closeQuietly(realm);
      throw thrown;
    }
    return null;
  }

  @Builtin(name = "includes", length = 1)
  static boolean includes(Realm realm, Object self, Object wanted, Object skipped) {
    long toSkip = Sources.skipped(realm, self, skipped);
    IteratorRecord source = Sources.direct(realm, self);
    for (Object value = source.step(realm); value != null; value = source.step(realm)) {
      Comparisons.chargeReading(realm, wanted);
      if (toSkip-- <= 0 && Comparisons.sameValueZero(wanted, value)) {
        source.close(realm);
        return true;
      }
    }
    return false;
  }

  @Getter("constructor")
  static Object constructor(Realm realm, Object self) {
    return realm.intrinsic(Intrinsic.ITERATOR);
  }

  @Setter("constructor")
  static void setConstructor(Realm realm, Object self, Object value) {
    setOnHeir(realm, self, "constructor", value);
  }

  @Getter("@@toStringTag")
  static Object tag(Realm realm, Object self) {
    return "Iterator";
  }

  @Setter("@@toStringTag")
  static void setTag(Realm realm, Object self, Object value) {
    setOnHeir(realm, self, Symbol.TO_STRING_TAG, value);
  }

  /** #sec-SetterThatIgnoresPrototypeProperties */
  private static void setOnHeir(Realm realm, Object self, Object key, Object value) {
    JsObject heir = Sources.requireObject(realm, self);
    if (heir == realm.intrinsic(Intrinsic.ITERATOR_PROTOTYPE)) {
      throw Properties.cannotAssign(realm, heir, key);
    }
    if (heir.hasOwnProperty(realm, key)) {
      heir.setOrThrow(realm, key, value);
    } else {
      Properties.createOrThrow(realm, heir, key, value);
    }
  }
}
