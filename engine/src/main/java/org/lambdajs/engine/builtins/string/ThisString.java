package org.lambdajs.engine.builtins.string;

import static org.lambdajs.engine.runtime.value.Conversions.toIntegerOrInfinity;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Root;

/** Turns the receiver of a string method into its text. */
final class ThisString {
  private ThisString() {}

  static String thisString(Realm realm, Object self, String method) {
    return self instanceof String text ? text : toStr(realm, requireCoercible(realm, self, method));
  }

  static Object requireCoercible(Realm realm, Object self, String method) {
    if (Root.isNullish(self)) {
      throw realm.typeError("String.prototype." + method + " called on " + self);
    }
    return self;
  }

  /** Converts a position, and keeps it between 0 and the length. */
  static int clampedIndex(Realm realm, Object position, int length, int ifUndefined) {
    return position == UNDEFINED
        ? ifUndefined
        : Math.max(0, Math.min(saturatedIndex(realm, position), length));
  }

  /** Converts a position; one beyond the range of an int is beyond any string as well. */
  static int saturatedIndex(Realm realm, Object position) {
    return position instanceof Integer index ? index : (int) toIntegerOrInfinity(realm, position);
  }
}
