package org.lambdajs.engine.builtins.date;

import static org.lambdajs.engine.runtime.value.Conversions.toNumber;
import static org.lambdajs.engine.runtime.value.Conversions.toPrimitive;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-date-constructor */
@Builtins("Date")
final class DateConstructor {
  private DateConstructor() {}

  @Constructor(length = 7, prototype = Intrinsic.DATE_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object... values) {
    if (!(newTarget instanceof JsObject target)) {
      return Strings.made(realm, DateFormats.full(realm, realm.agent.host.currentTimeMillis()));
    }
    double time =
        switch (values.length) {
          case 0 -> now(realm, UNDEFINED);
          case 1 -> timeOf(realm, values[0]);
          default -> HostZone.toUtc(realm, fromFields(realm, values));
        };
    return new DateObject(Calls.prototypeFor(realm, target, Intrinsic.DATE_PROTOTYPE), time);
  }

  private static double timeOf(Realm realm, Object value) {
    if (value instanceof DateObject date) {
      return date.time();
    }
    if (value instanceof HostWrapper host && !Double.isNaN(host.timeValue())) {
      return host.timeValue();
    }
    Object primitive = toPrimitive(realm, value, Conversions.Hint.DEFAULT);
    return Strings.isString(primitive)
        ? parse(realm, UNDEFINED, primitive)
        : toNumber(realm, primitive);
  }

  private static double fromFields(Realm realm, Object[] values) {
    double[] fields = {Double.NaN, 0, 1, 0, 0, 0, 0};
    for (int i = 0; i < Math.min(values.length, TimeValues.FIELDS); i++) {
      fields[i] = toNumber(realm, values[i]);
    }
    fields[0] = TimeValues.fullYear(fields[0]);
    return TimeValues.join(fields);
  }

  @Builtin(name = "now", length = 0)
  static double now(Realm realm, Object self) {
    return (double) realm.agent.host.currentTimeMillis();
  }

  @Builtin(name = "parse", length = 1)
  static double parse(Realm realm, Object self, Object value) {
    if (value instanceof HostWrapper host && !Double.isNaN(host.timeValue())) {
      return TimeValues.clip(host.timeValue());
    }
    String text = toStr(realm, value);
    realm.agent.charge(text.length());
    double time = IsoDateParser.parse(realm, text);
    return TimeValues.clip(Double.isNaN(time) ? LooseDateParser.parse(realm, text) : time);
  }

  @Builtin(name = "UTC", length = 7)
  static double utc(Realm realm, Object self, Object... values) {
    return TimeValues.clip(fromFields(realm, values));
  }
}
