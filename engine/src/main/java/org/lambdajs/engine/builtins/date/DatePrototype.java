package org.lambdajs.engine.builtins.date;

import static org.lambdajs.engine.runtime.value.Conversions.toObject;
import static org.lambdajs.engine.runtime.value.Conversions.toPrimitive;
import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.lambdajs.engine.builtins.intl.LocaleStrings;
import org.lambdajs.engine.builtins.intl.datetime.Purpose;
import org.lambdajs.engine.builtins.temporal.TemporalFamily;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** The methods of {@code Date.prototype} that convert a date. */
@Builtins("Date.prototype")
@Link(name = "constructor", to = Intrinsic.DATE)
final class DatePrototype {
  private DatePrototype() {}

  @Builtin(name = "valueOf", length = 0)
  static double valueOf(Realm realm, Object self) {
    return DateObject.require(realm, self).time();
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self) {
    double time = valueOf(realm, self);
    return Double.isNaN(time)
        ? DateFormats.INVALID
        : Strings.made(realm, DateFormats.full(realm, (long) time));
  }

  @Builtin(name = "toDateString", length = 0)
  static Object toDateString(Realm realm, Object self) {
    double time = valueOf(realm, self);
    return Double.isNaN(time)
        ? DateFormats.INVALID
        : Strings.made(realm, DateFormats.date(realm, (long) time));
  }

  @Builtin(name = "toTimeString", length = 0)
  static Object toTimeString(Realm realm, Object self) {
    double time = valueOf(realm, self);
    return Double.isNaN(time)
        ? DateFormats.INVALID
        : Strings.made(realm, DateFormats.time(realm, (long) time));
  }

  @Builtin(name = "toUTCString", length = 0, aliases = "toGMTString")
  static Object toUtcString(Realm realm, Object self) {
    double time = valueOf(realm, self);
    return Double.isNaN(time)
        ? DateFormats.INVALID
        : Strings.made(realm, DateFormats.utc((long) time));
  }

  @Builtin(name = "toISOString", length = 0)
  static Object toIsoString(Realm realm, Object self) {
    double time = valueOf(realm, self);
    if (Double.isNaN(time)) {
      throw realm.rangeError("Invalid time value");
    }
    return Strings.made(realm, DateFormats.iso((long) time));
  }

  @Builtin(name = "toTemporalInstant", length = 0)
  static Object toTemporalInstant(Realm realm, Object self) {
    double time = valueOf(realm, self);
    if (Double.isNaN(time)) {
      throw realm.rangeError("Invalid time value");
    }
    return TemporalFamily.instantOf(realm, time);
  }

  @Builtin(name = "toJSON", length = 1)
  static Object toJson(Realm realm, Object self) {
    JsObject object = toObject(realm, self);
    return toPrimitive(realm, object, Conversions.Hint.NUMBER) instanceof Double time
            && !Double.isFinite(time)
        ? NULL
        : Properties.invoke(realm, object, "toISOString");
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return forLocale(realm, self, Purpose.DATE_AND_TIME, locales, options);
  }

  @Builtin(name = "toLocaleDateString", length = 0)
  static Object toLocaleDateString(Realm realm, Object self, Object locales, Object options) {
    return forLocale(realm, self, Purpose.DATE, locales, options);
  }

  @Builtin(name = "toLocaleTimeString", length = 0)
  static Object toLocaleTimeString(Realm realm, Object self, Object locales, Object options) {
    return forLocale(realm, self, Purpose.TIME, locales, options);
  }

  private static String forLocale(
      Realm realm, Object self, Purpose purpose, Object locales, Object options) {
    double time = valueOf(realm, self);
    return Double.isNaN(time)
        ? DateFormats.INVALID
        : LocaleStrings.ofDate(realm, time, purpose, locales, options);
  }

  @Builtin(name = "@@toPrimitive", length = 1, attributes = Attributes.CONFIGURABLE)
  static Object primitive(Realm realm, Object self, Object hint) {
    if (!(self instanceof JsObject object)) {
      throw realm.typeError(Descriptions.of(self) + " is not an object");
    }
    Conversions.Hint preferred =
        switch (Strings.isString(hint) ? hint.toString() : "") {
          case "string", "default" -> Conversions.Hint.STRING;
          case "number" -> Conversions.Hint.NUMBER;
          default ->
              throw realm.typeError(
                  "The hint must be 'string', 'number' or 'default', not " + Descriptions.of(hint));
        };
    return Conversions.ordinaryToPrimitive(realm, object, preferred);
  }
}
