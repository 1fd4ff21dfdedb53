package org.lambdajs.engine.builtins.temporal.iso;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;

/** What becomes of a field that is out of range. */
public enum Overflow {
  CONSTRAIN,
  REJECT;

  public int fit(Realm realm, String field, double value, int min, int max) {
    if (value >= min && value <= max) {
      return (int) value;
    }
    if (this == REJECT) {
      throw realm.rangeError(
          field
              + " must be from "
              + min
              + " to "
              + max
              + ", but is "
              + Descriptions.of(Numbers.box(value)));
    }
    return value < min ? min : max;
  }
}
