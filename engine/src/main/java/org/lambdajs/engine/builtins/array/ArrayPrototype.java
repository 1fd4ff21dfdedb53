package org.lambdajs.engine.builtins.array;

import java.util.List;
import org.lambdajs.engine.builtins.object.ObjectFamily;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;

/** The members of {@code Array.prototype} that only read. */
@Builtins("Array.prototype")
@Link(name = "constructor", to = Intrinsic.ARRAY)
final class ArrayPrototype {
  private static final List<String> UNSCOPABLES =
      List.of(
          "at",
          "copyWithin",
          "entries",
          "fill",
          "find",
          "findIndex",
          "findLast",
          "findLastIndex",
          "flat",
          "flatMap",
          "includes",
          "keys",
          "toReversed",
          "toSorted",
          "toSpliced",
          "values");

  private ArrayPrototype() {}

  /** #sec-array.prototype.at */
  @Builtin(name = "at", length = 1)
  static Object at(Realm realm, Object self, Object index) {
    return ArrayLike.of(realm, self).at(index);
  }

  /** #sec-array.prototype.includes */
  @Builtin(name = "includes", length = 1)
  static boolean includes(Realm realm, Object self, Object value, Object fromIndex) {
    return ArrayLike.of(realm, self).includes(value, fromIndex);
  }

  /** #sec-array.prototype.indexof */
  @Builtin(name = "indexOf", length = 1)
  static long indexOf(Realm realm, Object self, Object value, Object fromIndex) {
    return ArrayLike.of(realm, self).indexOf(value, fromIndex);
  }

  /** #sec-array.prototype.lastindexof */
  @Builtin(name = "lastIndexOf", length = 1)
  static long lastIndexOf(Realm realm, Object self, Object value, Object... fromIndex) {
    return ArrayLike.of(realm, self).lastIndexOf(value, fromIndex);
  }

  /** #sec-array.prototype.join */
  @Builtin(name = "join", length = 1)
  static Object join(Realm realm, Object self, Object separator) {
    return ArrayLike.of(realm, self).join(separator);
  }

  /** #sec-array.prototype.tolocalestring */
  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return ArrayLike.of(realm, self).toLocaleString(locales, options);
  }

  /** #sec-array.prototype.tostring */
  @Builtin(name = "toString", length = 0, shared = true)
  static Object toText(Realm realm, Object self) {
    JsObject array = Conversions.toObject(realm, self);
    return array.get(realm, "join") instanceof JsObject join && join.isCallable()
        ? join.call(array)
        : ObjectFamily.toStringFunction(realm).call(array);
  }

  @Builtin(name = "keys", length = 0)
  static Object keys(Realm realm, Object self) {
    return new ArrayIterator(realm, Conversions.toObject(realm, self), ArrayIterator.Kind.KEYS);
  }

  @Builtin(name = "values", length = 0, aliases = "@@iterator", shared = true)
  static Object values(Realm realm, Object self) {
    return new ArrayIterator(realm, Conversions.toObject(realm, self), ArrayIterator.Kind.VALUES);
  }

  @Builtin(name = "entries", length = 0)
  static Object entries(Realm realm, Object self) {
    return new ArrayIterator(realm, Conversions.toObject(realm, self), ArrayIterator.Kind.ENTRIES);
  }

  @Value(name = "@@unscopables", attributes = Attributes.CONFIGURABLE)
  static Object unscopables(Realm realm) {
    JsObject names = new JsObject(null);
    for (String name : UNSCOPABLES) {
      names.putOwn(name, true, Attributes.ALL);
    }
    return names;
  }
}
