package org.lambdajs.engine.builtins.temporal.iso;

import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The units of a duration, largest first. */
public enum Unit {
  YEAR("year", 0, 0),
  MONTH("month", 0, 0),
  WEEK("week", 0, 0),
  DAY("day", 86_400_000_000_000L, 0),
  HOUR("hour", 3_600_000_000_000L, 24),
  MINUTE("minute", 60_000_000_000L, 60),
  SECOND("second", 1_000_000_000L, 60),
  MILLISECOND("millisecond", 1_000_000L, 1000),
  MICROSECOND("microsecond", 1000L, 1000),
  NANOSECOND("nanosecond", 1L, 1000);

  public static final List<Unit> ALL = List.of(values());

  public final String singular;
  public final String plural;

  /** Zero for the units whose length depends on the calendar. */
  public final long nanos;

  /** How many make up the next larger unit; zero for days and above. */
  public final int perLarger;

  Unit(String singular, long nanos, int perLarger) {
    this.singular = singular;
    this.plural = singular + "s";
    this.nanos = nanos;
    this.perLarger = perLarger;
  }

  public static @Nullable Unit named(String name) {
    for (Unit unit : ALL) {
      if (unit.singular.equals(name) || unit.plural.equals(name)) {
        return unit;
      }
    }
    return null;
  }

  /** What a clock shows for an hour or a smaller unit. */
  public int of(LocalTime time) {
    return (int) (time.toNanoOfDay() / nanos % perLarger);
  }

  public boolean needsCalendar() {
    return isLargerThan(DAY);
  }

  public boolean isDate() {
    return isLargerThan(HOUR);
  }

  public boolean isLargerThan(Unit other) {
    return ordinal() < other.ordinal();
  }

  public Unit orLarger(Unit other) {
    return isLargerThan(other) ? this : other;
  }
}
