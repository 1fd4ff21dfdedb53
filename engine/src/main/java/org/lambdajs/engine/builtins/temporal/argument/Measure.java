package org.lambdajs.engine.builtins.temporal.argument;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.iso.Direction;
import org.lambdajs.engine.builtins.temporal.iso.Rounding;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.runtime.Realm;

/** The options of {@code until} and {@code since}, which measures the same way and then negates. */
public record Measure(Unit largest, Rounding rounding) {
  /** #sec-temporal-getdifferencesettings; the sign is -1 for {@code since}. */
  public static Measure read(Realm realm, Object item, int sign, TemporalType type) {
    TemporalOptions options = TemporalOptions.of(realm, item);
    UnitOption largestOption = options.unit("largestUnit");
    int increment = options.increment();
    Direction direction = options.direction(Direction.TRUNC);
    UnitOption smallestOption = options.unit("smallestUnit");
    Unit top = type == TemporalType.TIME || type == TemporalType.INSTANT ? Unit.HOUR : Unit.YEAR;
    Unit bottom =
        switch (type) {
          case DATE -> Unit.DAY;
          case YEAR_MONTH -> Unit.MONTH;
          default -> Unit.NANOSECOND;
        };
    Unit usual =
        switch (type) {
          case YEAR_MONTH -> Unit.YEAR;
          case DATE, DATE_TIME -> Unit.DAY;
          case INSTANT -> Unit.SECOND;
          default -> Unit.HOUR;
        };
    Unit largest = largestOption.within(realm, top, bottom);
    Unit smallest = smallestOption.within(realm, top, bottom);
    Rounding rounding =
        new Rounding(
            smallest == null ? bottom : smallest,
            increment,
            sign < 0 ? direction.negated() : direction);
    return of(realm, largest, usual, rounding);
  }

  public static Measure of(Realm realm, @Nullable Unit largest, Unit usual, Rounding rounding) {
    Unit smallest = rounding.unit();
    if (largest != null && smallest.isLargerThan(largest)) {
      throw realm.rangeError("smallestUnit must not be larger than largestUnit");
    }
    if (!smallest.isDate()) {
      TemporalOptions.requireDivisor(realm, rounding.increment(), smallest.perLarger, false);
    }
    return new Measure(largest == null ? usual.orLarger(smallest) : largest, rounding);
  }

  /** For a distance that is nothing but time. */
  public DurationValue apply(Realm realm, Duration time) {
    return DurationValue.of(realm, Span.of(rounding.apply(time)), largest);
  }
}
