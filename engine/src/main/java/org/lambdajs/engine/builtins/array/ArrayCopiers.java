package org.lambdajs.engine.builtins.array;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.object.DenseArrays;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Symbol;

/**
 * The methods of {@code Array.prototype} that make a new array without a callback for each element.
 */
@Builtins("Array.prototype")
final class ArrayCopiers {
  private ArrayCopiers() {}

  /** #sec-array.prototype.slice */
  @Builtin(name = "slice", length = 2)
  static Object slice(Realm realm, Object self, Object start, Object end) {
    ArrayLike array = ArrayLike.of(realm, self);
    long from = array.position(start, 0);
    return copyRange(array, from, Math.max(from, array.position(end, array.length)));
  }

  /** A new array of the same species. */
  static JsObject copyRange(ArrayLike array, long from, long to) {
    JsObject species = ArrayResult.species(array.realm, array.object);
    JsArray dense = array.dense(0);
    if (species == null && dense != null) {
      return DenseArrays.slice(array.realm, dense, (int) from, (int) to);
    }
    ArrayResult result = ArrayResult.create(array.realm, species, to - from);
    for (long i = from; i < to; i++) {
      result.add(array.find(i));
    }
    return result.finish();
  }

  /** #sec-array.prototype.concat */
  @Builtin(name = "concat", length = 1)
  static Object concat(Realm realm, Object self, Object... items) {
    JsObject first = Conversions.toObject(realm, self);
    ArrayResult result = ArrayResult.ofSpecies(realm, first, 0);
    spread(realm, result, first);
    for (Object item : items) {
      spread(realm, result, item);
    }
    return result.finish();
  }

  private static void spread(Realm realm, ArrayResult result, Object item) {
    if (item instanceof JsObject object && isSpreadable(realm, object)) {
      ArrayLike source = ArrayLike.of(realm, object);
      ArrayResult.checkLength(realm, result.size() + source.length);
      result.addAll(source);
    } else {
      ArrayResult.checkLength(realm, result.size() + 1);
      result.add(item);
    }
  }

  /** #sec-isconcatspreadable */
  private static boolean isSpreadable(Realm realm, JsObject object) {
    Object spreadable = object.get(realm, Symbol.IS_CONCAT_SPREADABLE);
    return spreadable == UNDEFINED ? object.isArray(realm) : Conversions.toBoolean(spreadable);
  }

  /** #sec-array.prototype.flat */
  @Builtin(name = "flat", length = 0)
  static Object flat(Realm realm, Object self, Object depth) {
    ArrayLike array = ArrayLike.of(realm, self);
    long levels = depth == UNDEFINED ? 1 : Conversions.toLength(realm, depth);
    ArrayResult result = ArrayResult.ofSpecies(realm, array.object, 0);
    flattenAll(result, array, levels);
    return result.object;
  }

  private static void flattenAll(ArrayResult result, ArrayLike source, long levels) {
    for (long i = 0; i < source.length; i++) {
      Object element = source.find(i);
      if (element != null) {
        flatten(source.realm, result, element, levels);
      }
    }
  }

  /** #sec-flattenintoarray, for one element. */
  static void flatten(Realm realm, ArrayResult result, Object element, long levels) {
    if (levels > 0 && element instanceof JsObject object && object.isArray(realm)) {
      flattenAll(result, ArrayLike.of(realm, object), levels - 1);
    } else {
      result.add(element);
    }
  }

  /** #sec-array.prototype.toreversed */
  @Builtin(name = "toReversed", length = 0)
  static Object toReversed(Realm realm, Object self) {
    ArrayLike array = ArrayLike.of(realm, self);
    ArrayResult result = ArrayResult.create(realm, null, array.length);
    for (long i = array.length - 1; i >= 0; i--) {
      result.add(array.get(i));
    }
    return result.object;
  }

  /** #sec-array.prototype.tosorted */
  @Builtin(name = "toSorted", length = 1)
  static Object toSorted(Realm realm, Object self, Object comparator) {
    JsObject function = Sorter.comparator(realm, comparator);
    ArrayLike array = ArrayLike.of(realm, self);
    if (array.length > JsArray.MAX_LENGTH) {
      throw realm.rangeError("Invalid array length");
    }
    return JsArray.wrap(realm, Sorter.sortedElements(array, function, false));
  }

  /** #sec-array.prototype.tospliced */
  @Builtin(name = "toSpliced", length = 2)
  static Object toSpliced(Realm realm, Object self, Object... arguments) {
    ArrayLike array = ArrayLike.of(realm, self);
    long start = array.position(CallArguments.at(arguments, 0), 0);
    long count = ArrayMutators.removedCount(array, start, arguments);
    return replaced(array, start, count, CallArguments.from(arguments, 2));
  }

  /** #sec-array.prototype.with */
  @Builtin(name = "with", length = 2)
  static Object with(Realm realm, Object self, Object index, Object value) {
    ArrayLike array = ArrayLike.of(realm, self);
    long position = array.resolve(index);
    if (position < 0 || position >= array.length) {
      throw realm.rangeError(
          "Invalid index " + Descriptions.of(index) + " for an array of length " + array.length);
    }
    return replaced(array, position, 1, new Object[] {value});
  }

  /** A copy without holes, with the items in place of a range. */
  private static JsObject replaced(ArrayLike array, long start, long count, Object[] items) {
    long length = array.length - count + items.length;
    ArrayResult.checkLength(array.realm, length);
    ArrayResult result = ArrayResult.create(array.realm, null, length);
    for (long i = 0; i < start; i++) {
      result.add(array.get(i));
    }
    for (Object item : items) {
      result.add(item);
    }
    for (long i = start + count; i < array.length; i++) {
      result.add(array.get(i));
    }
    return result.object;
  }
}
