package org.lambdajs.engine.builtins.iterator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-iterator.concat */
final class Concatenation extends LazyIterator {
  private final Object[] iterables;
  private final JsObject[] methods;
  private int opened;
  private @Nullable IteratorRecord current;

  Concatenation(Realm realm, Object[] iterables) {
    super(realm);
    this.iterables = iterables;
    this.methods = new JsObject[iterables.length];
    for (int i = 0; i < iterables.length; i++) {
      JsObject iterable = Sources.requireObject(realm, iterables[i]);
      JsObject method = Properties.getMethod(realm, iterable, Symbol.ITERATOR);
      if (method == null) {
        throw realm.typeError(Descriptions.of(iterable) + " is not iterable");
      }
      methods[i] = method;
    }
  }

  @Override
  @Nullable Object produce(Realm realm) {
    Object value = current == null ? null : current.step(realm);
    while (value == null && opened < iterables.length) {
      current = IteratorRecord.fromMethod(realm, iterables[opened], methods[opened]);
      opened++;
      value = current.step(realm);
    }
    return value;
  }

  @Override
  List<IteratorRecord> sources() {
    return current == null ? List.of() : List.of(current);
  }
}
