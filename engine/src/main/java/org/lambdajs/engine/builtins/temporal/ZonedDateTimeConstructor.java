package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.Instant;
import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.BigInts;

/** #sec-temporal-zoneddatetime-constructor */
@Builtins("Temporal.ZonedDateTime")
final class ZonedDateTimeConstructor {
  private ZonedDateTimeConstructor() {}

  @Constructor(length = 2, prototype = Intrinsic.TEMPORAL_ZONED_PROTOTYPE)
  static Object construct(
      Realm realm, Object newTarget, Object nanoseconds, Object zoneId, Object calendarId) {
    JsObject target = TemporalFamily.requireNew(realm, newTarget, TemporalType.ZONED);
    Instant instant =
        InstantValue.ofEpochNanos(realm, BigInts.toBigInt(realm, nanoseconds)).instant();
    Zone zone = Scalars.zoneId(realm, zoneId);
    return TemporalObject.construct(
        realm, target, ZonedValue.of(realm, instant, zone, Scalars.calendarId(realm, calendarId)));
  }

  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object item, Object options) {
    return TemporalObject.create(realm, Values.zoned(realm, item, options));
  }

  @Builtin(name = "compare", length = 2)
  static int compare(Realm realm, Object self, Object one, Object two) {
    return Integer.signum(
        Values.zoned(realm, one, UNDEFINED)
            .instant()
            .compareTo(Values.zoned(realm, two, UNDEFINED).instant()));
  }
}
