package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.DateValue;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TimeValue;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;

/** #sec-temporal-now-object, by the engine's clock and zone. */
@Builtins(value = "Temporal.Now", tag = "Temporal.Now")
final class TemporalNow {
  private TemporalNow() {}

  @Builtin(name = "timeZoneId", length = 0)
  static Object timeZoneId(Realm realm, Object self) {
    return Zone.ofHost(realm).id;
  }

  @Builtin(name = "instant", length = 0)
  static Object instant(Realm realm, Object self) {
    return TemporalObject.create(realm, now(realm));
  }

  @Builtin(name = "zonedDateTimeISO", length = 0)
  static Object zonedDateTime(Realm realm, Object self, Object zone) {
    return TemporalObject.create(realm, now(realm, zone));
  }

  @Builtin(name = "plainDateTimeISO", length = 0)
  static Object plainDateTime(Realm realm, Object self, Object zone) {
    return TemporalObject.create(
        realm, new DateTimeValue(now(realm, zone).dateTime(), Calendar.ISO));
  }

  @Builtin(name = "plainDateISO", length = 0)
  static Object plainDate(Realm realm, Object self, Object zone) {
    return TemporalObject.create(realm, new DateValue(now(realm, zone).date(), Calendar.ISO));
  }

  @Builtin(name = "plainTimeISO", length = 0)
  static Object plainTime(Realm realm, Object self, Object zone) {
    return TemporalObject.create(realm, new TimeValue(now(realm, zone).time()));
  }

  private static InstantValue now(Realm realm) {
    realm.agent.requireHeadroom();
    return InstantValue.ofEpochMillis(realm, realm.agent.host.currentTimeMillis());
  }

  private static ZonedValue now(Realm realm, Object zoneLike) {
    Zone zone = zoneLike == UNDEFINED ? Zone.ofHost(realm) : Scalars.zone(realm, zoneLike);
    return ZonedValue.of(realm, now(realm).instant(), zone, Calendar.ISO);
  }
}
