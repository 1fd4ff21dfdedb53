package org.lambdajs.engine.builtins.binary;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;

/** The methods that read a typed array just as their namesakes read an array. */
@Builtins("TypedArray.prototype")
final class TypedArrayQueries {
  private TypedArrayQueries() {}

  @Builtin(name = "at", length = 1)
  static Object at(Realm realm, Object self, Object index) {
    return TypedArrays.elements(realm, self).at(index);
  }

  @Builtin(name = "includes", length = 1)
  static boolean includes(Realm realm, Object self, Object value, Object fromIndex) {
    return TypedArrays.elements(realm, self).includes(value, fromIndex);
  }

  @Builtin(name = "indexOf", length = 1)
  static long indexOf(Realm realm, Object self, Object value, Object fromIndex) {
    return TypedArrays.elements(realm, self).indexOf(value, fromIndex);
  }

  @Builtin(name = "lastIndexOf", length = 1)
  static long lastIndexOf(Realm realm, Object self, Object value, Object... fromIndex) {
    return TypedArrays.elements(realm, self).lastIndexOf(value, fromIndex);
  }

  @Builtin(name = "join", length = 1)
  static Object join(Realm realm, Object self, Object separator) {
    return TypedArrays.elements(realm, self).join(separator);
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return TypedArrays.elements(realm, self).toLocaleString(locales, options);
  }

  @Builtin(name = "forEach", length = 1)
  static void forEach(Realm realm, Object self, Object callback, Object thisArg) {
    TypedArrays.elements(realm, self).forEach(callback, thisArg);
  }

  @Builtin(name = "every", length = 1)
  static boolean every(Realm realm, Object self, Object predicate, Object thisArg) {
    return !TypedArrays.elements(realm, self).anyAnswers(false, predicate, thisArg);
  }

  @Builtin(name = "some", length = 1)
  static boolean some(Realm realm, Object self, Object predicate, Object thisArg) {
    return TypedArrays.elements(realm, self).anyAnswers(true, predicate, thisArg);
  }

  @Builtin(name = "find", length = 1)
  static Object find(Realm realm, Object self, Object predicate, Object thisArg) {
    return TypedArrays.elements(realm, self).search(predicate, thisArg, false).value();
  }

  @Builtin(name = "findIndex", length = 1)
  static long findIndex(Realm realm, Object self, Object predicate, Object thisArg) {
    return TypedArrays.elements(realm, self).search(predicate, thisArg, false).index();
  }

  @Builtin(name = "findLast", length = 1)
  static Object findLast(Realm realm, Object self, Object predicate, Object thisArg) {
    return TypedArrays.elements(realm, self).search(predicate, thisArg, true).value();
  }

  @Builtin(name = "findLastIndex", length = 1)
  static long findLastIndex(Realm realm, Object self, Object predicate, Object thisArg) {
    return TypedArrays.elements(realm, self).search(predicate, thisArg, true).index();
  }

  @Builtin(name = "reduce", length = 1)
  static Object reduce(Realm realm, Object self, Object reducer, Object... initial) {
    return TypedArrays.elements(realm, self).reduce(reducer, initial, false);
  }

  @Builtin(name = "reduceRight", length = 1)
  static Object reduceRight(Realm realm, Object self, Object reducer, Object... initial) {
    return TypedArrays.elements(realm, self).reduce(reducer, initial, true);
  }
}
