package org.lambdajs.engine.builtins.array;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;

/** The methods of {@code Array.prototype} that call a function for each element. */
@Builtins("Array.prototype")
final class ArrayCallbacks {
  private ArrayCallbacks() {}

  /** #sec-array.prototype.foreach */
  @Builtin(name = "forEach", length = 1)
  static void forEach(Realm realm, Object self, Object callback, Object thisArg) {
    ArrayLike.of(realm, self).forEach(callback, thisArg);
  }

  /** #sec-array.prototype.map */
  @Builtin(name = "map", length = 1)
  static Object map(Realm realm, Object self, Object mapper, Object thisArg) {
    ArrayLike array = ArrayLike.of(realm, self);
    JsObject function = Calls.callable(realm, mapper);
    ArrayResult result = ArrayResult.ofSpecies(realm, array.object, array.length);
    for (long i = 0; i < array.length; i++) {
      Object element = array.find(i);
      result.add(element == null ? null : array.call(function, thisArg, element, i));
    }
    return result.object;
  }

  /** #sec-array.prototype.filter */
  @Builtin(name = "filter", length = 1)
  static Object filter(Realm realm, Object self, Object predicate, Object thisArg) {
    ArrayLike array = ArrayLike.of(realm, self);
    JsObject function = Calls.callable(realm, predicate);
    ArrayResult result = ArrayResult.ofSpecies(realm, array.object, 0);
    for (long i = 0; i < array.length; i++) {
      Object element = array.find(i);
      if (element != null && Conversions.toBoolean(array.call(function, thisArg, element, i))) {
        result.add(element);
      }
    }
    return result.object;
  }

  /** #sec-array.prototype.flatmap */
  @Builtin(name = "flatMap", length = 1)
  static Object flatMap(Realm realm, Object self, Object mapper, Object thisArg) {
    ArrayLike array = ArrayLike.of(realm, self);
    JsObject function = Calls.callable(realm, mapper);
    ArrayResult result = ArrayResult.ofSpecies(realm, array.object, 0);
    for (long i = 0; i < array.length; i++) {
      Object element = array.find(i);
      if (element != null) {
        ArrayCopiers.flatten(realm, result, array.call(function, thisArg, element, i), 1);
      }
    }
    return result.object;
  }

  /** #sec-array.prototype.every */
  @Builtin(name = "every", length = 1)
  static boolean every(Realm realm, Object self, Object predicate, Object thisArg) {
    return !ArrayLike.of(realm, self).anyAnswers(false, predicate, thisArg);
  }

  /** #sec-array.prototype.some */
  @Builtin(name = "some", length = 1)
  static boolean some(Realm realm, Object self, Object predicate, Object thisArg) {
    return ArrayLike.of(realm, self).anyAnswers(true, predicate, thisArg);
  }

  /** #sec-array.prototype.find */
  @Builtin(name = "find", length = 1)
  static Object find(Realm realm, Object self, Object predicate, Object thisArg) {
    return ArrayLike.of(realm, self).search(predicate, thisArg, false).value();
  }

  /** #sec-array.prototype.findindex */
  @Builtin(name = "findIndex", length = 1)
  static long findIndex(Realm realm, Object self, Object predicate, Object thisArg) {
    return ArrayLike.of(realm, self).search(predicate, thisArg, false).index();
  }

  /** #sec-array.prototype.findlast */
  @Builtin(name = "findLast", length = 1)
  static Object findLast(Realm realm, Object self, Object predicate, Object thisArg) {
    return ArrayLike.of(realm, self).search(predicate, thisArg, true).value();
  }

  /** #sec-array.prototype.findlastindex */
  @Builtin(name = "findLastIndex", length = 1)
  static long findLastIndex(Realm realm, Object self, Object predicate, Object thisArg) {
    return ArrayLike.of(realm, self).search(predicate, thisArg, true).index();
  }

  /** #sec-array.prototype.reduce */
  @Builtin(name = "reduce", length = 1)
  static Object reduce(Realm realm, Object self, Object reducer, Object... initial) {
    return ArrayLike.of(realm, self).reduce(reducer, initial, false);
  }

  /** #sec-array.prototype.reduceright */
  @Builtin(name = "reduceRight", length = 1)
  static Object reduceRight(Realm realm, Object self, Object reducer, Object... initial) {
    return ArrayLike.of(realm, self).reduce(reducer, initial, true);
  }
}
