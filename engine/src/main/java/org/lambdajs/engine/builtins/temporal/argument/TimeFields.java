package org.lambdajs.engine.builtins.temporal.argument;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.LocalTime;
import java.util.List;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.CallArguments;

/** The fields that a script gave for a time of day, from hours to nanoseconds. */
public final class TimeFields {
  private static final int FIRST = Unit.HOUR.ordinal();
  private static final List<Unit> UNITS = Unit.ALL.subList(FIRST, Unit.ALL.size());

  /** NaN where there is none. */
  private final double[] counts = {
    Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN
  };

  /** From the arguments of a constructor, which has the hour at the given index. */
  public static TimeFields of(Realm realm, Object[] arguments, int start) {
    TimeFields fields = new TimeFields();
    for (Unit unit : UNITS) {
      fields.set(realm, unit, CallArguments.at(arguments, start + unit.ordinal() - FIRST));
    }
    return fields;
  }

  void set(Realm realm, Unit unit, Object item) {
    if (item != UNDEFINED) {
      counts[unit.ordinal() - FIRST] = Scalars.integer(realm, unit.singular, item);
    }
  }

  /** #sec-temporal-regulatetime; the fields that it lacks are those of the base. */
  public LocalTime over(Realm realm, LocalTime base, Overflow overflow) {
    long nanos = 0;
    for (Unit unit : UNITS) {
      double given = counts[unit.ordinal() - FIRST];
      long count =
          Double.isNaN(given)
              ? unit.of(base)
              : overflow.fit(realm, unit.singular, given, 0, unit.perLarger - 1);
      nanos += count * unit.nanos;
    }
    return LocalTime.ofNanoOfDay(nanos);
  }
}
