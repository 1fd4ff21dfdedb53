package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.argument.TemporalOptions;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.Dated;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-temporal-duration-constructor */
@Builtins("Temporal.Duration")
final class DurationConstructor {
  private DurationConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.TEMPORAL_DURATION_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object... arguments) {
    JsObject target = TemporalFamily.requireNew(realm, newTarget, TemporalType.DURATION);
    double[] fields = new double[Unit.ALL.size()];
    for (int i = 0; i < fields.length; i++) {
      Object count = CallArguments.at(arguments, i);
      fields[i] =
          count == UNDEFINED ? 0 : Scalars.wholeNumber(realm, Unit.ALL.get(i).plural, count);
    }
    return TemporalObject.construct(realm, target, DurationValue.of(realm, fields));
  }

  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object item) {
    return TemporalObject.create(realm, Values.duration(realm, item));
  }

  @Builtin(name = "compare", length = 2)
  static int compare(Realm realm, Object self, Object one, Object two, Object options) {
    DurationValue first = Values.duration(realm, one);
    DurationValue second = Values.duration(realm, two);
    Dated start = Values.relativeTo(realm, TemporalOptions.of(realm, options));
    if (Arrays.equals(first.fields(), second.fields())) {
      return 0;
    }
    if (start instanceof ZonedValue zoned
        && first.largestUnit().orLarger(second.largestUnit()).isDate()) {
      Instant end = zoned.plus(realm, first.span(), Overflow.CONSTRAIN);
      return Integer.signum(end.compareTo(zoned.plus(realm, second.span(), Overflow.CONSTRAIN)));
    }
    return Integer.signum(length(realm, first, start).compareTo(length(realm, second, start)));
  }

  private static Duration length(Realm realm, DurationValue duration, @Nullable Dated start) {
    Span span = duration.span();
    if (start == null || !duration.largestUnit().needsCalendar()) {
      return DurationPrototype.evenLength(realm, duration, Unit.DAY);
    }
    start.calendar().charge(realm);
    LocalDate end =
        start.calendar().add(realm, start.date(), span.with(0, Duration.ZERO), Overflow.CONSTRAIN);
    return DurationValue.checkTime(
        realm, span.timeWithDays().plusDays(end.toEpochDay() - start.date().toEpochDay()));
  }
}
