package org.lambdajs.engine.builtins.temporal.argument;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.iso.Direction;
import org.lambdajs.engine.builtins.temporal.iso.Rounding;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.runtime.Realm;

/** How many decimals of a second a text has, and the rounding that leads there. */
public record Precision(int decimals, Rounding rounding) {
  /** For a method whose only options are these three. */
  public static Precision read(Realm realm, TemporalOptions options, Unit largest) {
    int decimals = options.decimals();
    Direction direction = options.direction(Direction.TRUNC);
    return of(
        decimals, direction, options.unit("smallestUnit").within(realm, largest, Unit.NANOSECOND));
  }

  /** #sec-temporal-tosecondsstringprecisionrecord; a unit overrules the decimals. */
  public static Precision of(int decimals, Direction direction, @Nullable Unit smallest) {
    if (smallest != null) {
      int implied =
          smallest == Unit.MINUTE
              ? IsoText.MINUTES
              : 3 * (smallest.ordinal() - Unit.SECOND.ordinal());
      return new Precision(implied, new Rounding(smallest, 1, direction));
    }
    int digits = decimals == IsoText.AUTO ? 9 : decimals;
    Unit unit = Unit.ALL.get(Unit.SECOND.ordinal() + (digits + 2) / 3);
    return new Precision(
        decimals, new Rounding(unit, (int) Math.pow(10, (9 - digits) % 3), direction));
  }
}
