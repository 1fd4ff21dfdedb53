package org.lambdajs.engine.builtins.temporal.argument;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;

/** An option that names a unit. All options are read before any is checked against the method. */
public record UnitOption(String name, @Nullable Unit unit, boolean auto) {
  public boolean isAbsent() {
    return unit == null && !auto;
  }

  /** Null if it is absent, or is {@code auto} where that is allowed. */
  public @Nullable Unit within(Realm realm, Unit largest, Unit smallest) {
    boolean valid =
        unit == null
            ? !auto || name.equals("largestUnit")
            : !unit.isLargerThan(largest) && !smallest.isLargerThan(unit);
    if (!valid) {
      throw outside(realm, largest, smallest);
    }
    return unit;
  }

  public Unit required(Realm realm, Unit largest) {
    Unit given = within(realm, largest, Unit.NANOSECOND);
    if (given == null) {
      throw outside(realm, largest, Unit.NANOSECOND);
    }
    return given;
  }

  private ThrownValue outside(Realm realm, Unit largest, Unit smallest) {
    return realm.rangeError(
        name
            + " must be a unit from \""
            + largest.singular
            + "\" to \""
            + smallest.singular
            + "\"");
  }
}
