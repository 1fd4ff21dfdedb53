package org.lambdajs.engine.runtime.operation;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Arrays;
import java.util.List;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Construction;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.DenseArrays;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;

/** Spread and rest, and the two things that a constructor may receive as {@code this}. */
public final class ArgumentLists {
  private ArgumentLists() {}

  /** Whether reading the array's elements by index can't be told from iterating it. */
  public static boolean spreadsPlainly(Realm realm, JsArray array) {
    return IteratorRecord.iteratesPlainly(realm, array) && array.isSimple();
  }

  public static JsArray list(Realm realm, Object iterable) {
    return iterable instanceof JsArray array && spreadsPlainly(realm, array)
        ? array
        : appendAll(realm, JsArray.empty(realm), IteratorRecord.of(realm, iterable));
  }

  public static JsArray appendAll(Realm realm, JsArray array, IteratorRecord iterator) {
    JsArray source = iterator.array;
    if (source != null
        && !iterator.done
        && iterator.index == 0
        && DenseArrays.accepts(array, array.length, source.length)
        && DenseArrays.hasNoHoles(source)) {
      DenseArrays.appendAll(realm, array, source);
      iterator.done = true;
    }
    for (Object value = iterator.step(realm); value != null; value = iterator.step(realm)) {
      array.append(realm, value);
    }
    return array;
  }

  public static void appendHole(Realm realm, JsArray array) {
    array.setLength(realm, array.length() + 1);
  }

  public static JsArray rest(Realm realm, CallArguments arguments, int start) {
    List<Object> all = Arrays.asList(arguments.values);
    return JsArray.copyOf(realm, all.subList(Math.min(start, all.size()), all.size()));
  }

  public static Object first(Realm realm, JsArray arguments) {
    return arguments.length == 0 ? UNDEFINED : arguments.get(realm, 0);
  }

  public static Object call(Realm realm, Object callee, Object self, Object array, Object text) {
    return Calls.callee(realm, callee, self, text)
        .invoke(self, Properties.listFromArrayLike(realm, array));
  }

  public static JsObject construct(
      Realm realm, Object callee, Object newTarget, Object array, Object text) {
    return Calls.constructor(realm, callee, text)
        .instantiate((JsObject) newTarget, Properties.listFromArrayLike(realm, array));
  }

  /** What the default constructor of a derived class does. */
  public static JsObject forward(
      Realm realm, Object parent, Object newTarget, CallArguments arguments) {
    return Calls.constructor(realm, parent, "Super constructor")
        .instantiate((JsObject) newTarget, arguments.values);
  }

  public static Object newTargetOf(Object receiver) {
    return receiver instanceof Construction construction ? construction.newTarget() : UNDEFINED;
  }

  public static Object thisOf(Object receiver) {
    return receiver instanceof Construction construction ? construction.instance() : receiver;
  }
}
