package org.lambdajs.engine.builtins.iterator;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-iterator-constructor */
@Builtins("Iterator")
final class IteratorConstructor {
  private IteratorConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.ITERATOR_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget) {
    JsObject target = Calls.requireNew(realm, newTarget, "Iterator");
    if (target == realm.intrinsic(Intrinsic.ITERATOR)) {
      throw realm.typeError("Iterator is abstract; extend it, or use Iterator.from");
    }
    return ShapeTree.forLiteral(0)
        .allocate(Calls.prototypeFor(realm, target, Intrinsic.ITERATOR_PROTOTYPE));
  }

  /** #sec-iterator.from */
  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object value) {
    IteratorRecord source =
        Sources.flattenable(
            realm, Strings.isString(value) ? value : Sources.requireObject(realm, value));
    return Calls.inheritsFrom(
            realm, source.iterator(), realm.intrinsic(Intrinsic.ITERATOR_PROTOTYPE))
        ? source.iterator()
        : new WrappedIterator(realm, source);
  }

  @Builtin(name = "concat", length = 0)
  static Object concat(Realm realm, Object self, Object... iterables) {
    return new Concatenation(realm, iterables);
  }

  @Builtin(name = "zip", length = 1)
  static Object zip(Realm realm, Object self, Object iterables, Object options) {
    return new Zip(realm, iterables, options, false);
  }

  @Builtin(name = "zipKeyed", length = 1)
  static Object zipKeyed(Realm realm, Object self, Object iterables, Object options) {
    return new Zip(realm, iterables, options, true);
  }
}
