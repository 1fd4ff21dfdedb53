package org.lambdajs.engine.builtins.array;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.iteration.NativeIterator;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;

/** #sec-array-iterator-objects */
@Builtins(value = "ArrayIterator.prototype", tag = "Array Iterator")
public final class ArrayIterator extends NativeIterator {
  /** What an iterator gives for each element. */
  public enum Kind {
    KEYS,
    VALUES,
    ENTRIES
  }

  private final Kind kind;
  private @Nullable JsObject source;
  private long index;

  public ArrayIterator(Realm realm, JsObject source, Kind kind) {
    super(realm.intrinsic(Intrinsic.ARRAY_ITERATOR_PROTOTYPE));
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
    this.source = source;
    this.kind = kind;
  }

  @Builtin(name = "next", length = 0)
  static Object next(Realm realm, Object self) {
    if (self instanceof ArrayIterator iterator) {
      return IteratorResults.ofStep(realm, iterator.advance(realm));
    }
    throw realm.typeError(Descriptions.of(self) + " is not an array iterator");
  }

  @Override
  public @Nullable Object advance(Realm realm) {
    JsObject array = source;
    if (array == null) {
      return null;
    }
    long current = index;
    long length =
        array instanceof TypedArray typed
            ? typed.checkedLength(realm)
            : Properties.lengthOfArrayLike(realm, array);
    if (current >= length) {
      source = null;
      return null;
    }
    index = current + 1;
    if (kind == Kind.KEYS) {
      return Numbers.box(current);
    }
    Object value = array.get(realm, current);
    return kind == Kind.VALUES
        ? value
        : JsArray.wrap(realm, new Object[] {Numbers.box(current), value});
  }

  @Override
  public String nextMethodName() {
    return "ArrayIterator.prototype.next";
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<JsObject> array = capture.via("iterated array").ref(source);
    Kind gives = kind;
    long next = index;
    return Recipe.of(
        copy -> new ArrayIterator(copy.realm, copy.anyPrototype(), gives),
        (iterator, copy) -> {
          iterator.source = array.orNull(copy);
          iterator.index = next;
        });
  }
}
