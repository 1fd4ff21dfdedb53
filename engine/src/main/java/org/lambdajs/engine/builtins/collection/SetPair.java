package org.lambdajs.engine.builtins.collection;

import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/**
 * A set and a set-like object, and their algebra. Where it may, it walks the smaller of the two.
 */
final class SetPair {
  private final Realm realm;
  private final OrderedTable own;
  private final JsObject other;
  private final double otherSize;
  private final JsObject has;
  private final JsObject keys;

  /** #sec-getsetrecord */
  SetPair(Realm realm, OrderedTable own, Object setLike) {
    if (!(setLike instanceof JsObject object)) {
      throw realm.typeError(Descriptions.of(setLike) + " is not a set-like object");
    }
    double size = Conversions.toNumber(realm, object.get(realm, "size"));
    if (Double.isNaN(size)) {
      throw realm.typeError(
          Descriptions.of(setLike) + " is not set-like: its size is not a number");
    }
    if (size <= -1) {
      throw realm.rangeError("The size of a set-like object cannot be negative");
    }
    this.realm = realm;
    this.own = own;
    this.other = object;
    this.otherSize = Math.floor(Math.max(size, 0));
    this.has = Calls.callable(realm, object.get(realm, "has"), "The set-like object's 'has'");
    this.keys = Calls.callable(realm, object.get(realm, "keys"), "The set-like object's 'keys'");
  }

  private boolean otherHas(Object value) {
    realm.agent.charge(1);
    return Conversions.toBoolean(has.call(other, value));
  }

  private IteratorRecord otherValues() {
    return IteratorRecord.fromMethod(realm, other, keys);
  }

  private SetObject setOf(OrderedTable table) {
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    realm.agent.noteAllocation(Footprint.OBJECT);
    return new SetObject(realm.intrinsic(Intrinsic.SET_PROTOTYPE), table);
  }

  SetObject union() {
    IteratorRecord values = otherValues();
    OrderedTable result = realm.agent.pin(own.copy(realm));
    for (Object value = values.step(realm); value != null; value = values.step(realm)) {
      result.add(realm, value);
    }
    return setOf(result);
  }

  SetObject intersection() {
    OrderedTable result = realm.agent.pin(new OrderedTable(false));
    if (own.size() <= otherSize) {
      OrderedTable.Cursor cursor = own.cursor();
      for (Object value = cursor.nextKey(); value != null; value = cursor.nextKey()) {
        if (otherHas(value)) {
          result.add(realm, value);
        }
      }
      return setOf(result);
    }
    IteratorRecord values = otherValues();
    for (Object value = values.step(realm); value != null; value = values.step(realm)) {
      if (own.has(value)) {
        result.add(realm, value);
      }
    }
    return setOf(result);
  }

  SetObject difference() {
    OrderedTable result = realm.agent.pin(own.copy(realm));
    if (own.size() <= otherSize) {
      OrderedTable.Cursor cursor = result.cursor();
      for (Object value = cursor.nextKey(); value != null; value = cursor.nextKey()) {
        if (otherHas(value)) {
          result.remove(value);
        }
      }
      return setOf(result);
    }
    IteratorRecord values = otherValues();
    for (Object value = values.step(realm); value != null; value = values.step(realm)) {
      result.remove(value);
    }
    return setOf(result);
  }

  SetObject symmetricDifference() {
    IteratorRecord values = otherValues();
    OrderedTable result = realm.agent.pin(own.copy(realm));
    for (Object value = values.step(realm); value != null; value = values.step(realm)) {
      if (own.has(value)) {
        result.remove(value);
      } else {
        result.add(realm, value);
      }
    }
    return setOf(result);
  }

  boolean isSubset() {
    return own.size() <= otherSize && allOwnAre(true);
  }

  boolean isSuperset() {
    return own.size() >= otherSize && allOthersAre(true);
  }

  boolean isDisjoint() {
    return own.size() <= otherSize ? allOwnAre(false) : allOthersAre(false);
  }

  private boolean allOwnAre(boolean shared) {
    OrderedTable.Cursor cursor = own.cursor();
    for (Object value = cursor.nextKey(); value != null; value = cursor.nextKey()) {
      if (otherHas(value) != shared) {
        return false;
      }
    }
    return true;
  }

  private boolean allOthersAre(boolean shared) {
    IteratorRecord values = otherValues();
    for (Object value = values.step(realm); value != null; value = values.step(realm)) {
      if (own.has(value) != shared) {
        values.close(realm);
        return false;
      }
    }
    return true;
  }
}
