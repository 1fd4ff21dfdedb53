package org.lambdajs.engine.builtins.binary;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;

/** #sec-atomics-object */
@Builtins(value = "Atomics", tag = "Atomics")
final class AtomicsObject {
  private AtomicsObject() {}

  @Builtin(name = "load", length = 2)
  static Object load(Realm realm, Object self, Object array, Object index) {
    return AtomicElement.of(realm, array, index).load();
  }

  @Builtin(name = "store", length = 3)
  static Object store(Realm realm, Object self, Object array, Object index, Object value) {
    AtomicElement element = AtomicElement.of(realm, array, index);
    Object converted =
        element.array.type.isBigInt()
            ? BigInts.toBigInt(realm, value)
            : Numbers.box(Conversions.toIntegerOrInfinity(realm, value));
    element.update(converted, (old, operand) -> operand);
    return converted;
  }

  @Builtin(name = "add", length = 3)
  static Object add(Realm realm, Object self, Object array, Object index, Object value) {
    return AtomicElement.of(realm, array, index).update(value, Long::sum);
  }

  @Builtin(name = "sub", length = 3)
  static Object sub(Realm realm, Object self, Object array, Object index, Object value) {
    return AtomicElement.of(realm, array, index).update(value, (old, operand) -> old - operand);
  }

  @Builtin(name = "and", length = 3)
  static Object and(Realm realm, Object self, Object array, Object index, Object value) {
    return AtomicElement.of(realm, array, index).update(value, (old, operand) -> old & operand);
  }

  @Builtin(name = "or", length = 3)
  static Object or(Realm realm, Object self, Object array, Object index, Object value) {
    return AtomicElement.of(realm, array, index).update(value, (old, operand) -> old | operand);
  }

  @Builtin(name = "xor", length = 3)
  static Object xor(Realm realm, Object self, Object array, Object index, Object value) {
    return AtomicElement.of(realm, array, index).update(value, (old, operand) -> old ^ operand);
  }

  @Builtin(name = "exchange", length = 3)
  static Object exchange(Realm realm, Object self, Object array, Object index, Object value) {
    return AtomicElement.of(realm, array, index).update(value, (old, operand) -> operand);
  }

  @Builtin(name = "compareExchange", length = 4)
  static Object compareExchange(
      Realm realm, Object self, Object array, Object index, Object expected, Object replacement) {
    AtomicElement element = AtomicElement.of(realm, array, index);
    long expectedBits = element.encode(expected);
    return element.update(replacement, (old, operand) -> old == expectedBits ? operand : old);
  }

  /** All sizes cost the same, and the specification fixes the answer for four bytes. */
  @Builtin(name = "isLockFree", length = 1)
  static boolean isLockFree(Realm realm, Object self, Object size) {
    double bytes = Conversions.toIntegerOrInfinity(realm, size);
    return bytes == Byte.BYTES
        || bytes == Short.BYTES
        || bytes == Integer.BYTES
        || bytes == Long.BYTES;
  }

  @Builtin(name = "pause", length = 0)
  static void pause(Realm realm, Object self, Object iteration) {
    if (iteration != UNDEFINED
        && !(Numbers.isNumber(iteration) && Numbers.unbox(iteration) % 1 == 0)) {
      throw realm.typeError(Descriptions.of(iteration) + " is not an integer");
    }
    Thread.onSpinWait();
  }

  @Builtin(name = "wait", length = 4)
  static Object waitBlocking(
      Realm realm, Object self, Object array, Object index, Object value, Object timeout) {
    return new Wait(realm, array, index, value, timeout).block();
  }

  @Builtin(name = "waitAsync", length = 4)
  static Object waitAsync(
      Realm realm, Object self, Object array, Object index, Object value, Object timeout) {
    Object outcome = new Wait(realm, array, index, value, timeout).start();
    JsObject result = realm.newObject(2);
    result.putOwn("async", outcome instanceof PromiseObject, Attributes.ALL);
    result.putOwn("value", outcome, Attributes.ALL);
    return result;
  }

  @Builtin(name = "notify", length = 3)
  static int wake(Realm realm, Object self, Object array, Object index, Object count) {
    AtomicElement element = new AtomicElement(realm, AtomicElement.waitable(realm, array), index);
    double most =
        count == UNDEFINED
            ? Double.POSITIVE_INFINITY
            : Conversions.toIntegerOrInfinity(realm, count);
    synchronized (element.block) {
      return element.block.isShared()
          ? element.block.waiters().wake(realm.agent, element.byteIndex(), most)
          : 0;
    }
  }
}
