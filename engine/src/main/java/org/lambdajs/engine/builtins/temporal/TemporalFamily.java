package org.lambdajs.engine.builtins.temporal;

import org.lambdajs.engine.builtins.intl.LocaleStrings;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package, and holds what all its classes do alike. */
public final class TemporalFamily {
  private TemporalFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case TEMPORAL_DURATION -> DurationConstructorTable.INSTANCE.constructor(realm);
      case TEMPORAL_INSTANT -> InstantConstructorTable.INSTANCE.constructor(realm);
      case TEMPORAL_DATE -> PlainDateConstructorTable.INSTANCE.constructor(realm);
      case TEMPORAL_DATE_TIME -> PlainDateTimeConstructorTable.INSTANCE.constructor(realm);
      case TEMPORAL_MONTH_DAY -> PlainMonthDayConstructorTable.INSTANCE.constructor(realm);
      case TEMPORAL_TIME -> PlainTimeConstructorTable.INSTANCE.constructor(realm);
      case TEMPORAL_YEAR_MONTH -> PlainYearMonthConstructorTable.INSTANCE.constructor(realm);
      case TEMPORAL_ZONED -> ZonedDateTimeConstructorTable.INSTANCE.constructor(realm);
      default -> members(id).create(realm, realm.objectPrototype());
    };
  }

  private static MemberTable members(Intrinsic id) {
    return switch (id) {
      case TEMPORAL -> TemporalNamespaceTable.INSTANCE.table();
      case TEMPORAL_NOW -> TemporalNowTable.INSTANCE.table();
      case TEMPORAL_DURATION_PROTOTYPE -> DurationPrototypeTable.INSTANCE.table();
      case TEMPORAL_INSTANT_PROTOTYPE -> InstantPrototypeTable.INSTANCE.table();
      case TEMPORAL_DATE_PROTOTYPE -> DateMembers.TABLE;
      case TEMPORAL_DATE_TIME_PROTOTYPE -> DateTimeMembers.TABLE;
      case TEMPORAL_MONTH_DAY_PROTOTYPE -> PlainMonthDayPrototypeTable.INSTANCE.table();
      case TEMPORAL_TIME_PROTOTYPE -> PlainTimePrototypeTable.INSTANCE.table();
      case TEMPORAL_YEAR_MONTH_PROTOTYPE -> PlainYearMonthPrototypeTable.INSTANCE.table();
      case TEMPORAL_ZONED_PROTOTYPE -> ZonedMembers.TABLE;
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  public static JsObject instantOf(Realm realm, double epochMillis) {
    realm.agent.requireHeadroom();
    return TemporalObject.create(realm, InstantValue.ofEpochMillis(realm, epochMillis));
  }

  static JsObject requireNew(Realm realm, Object newTarget, TemporalType type) {
    realm.agent.requireHeadroom();
    return Calls.requireNew(realm, newTarget, type.className);
  }

  static Object localize(
      Realm realm, Object self, TemporalType type, Object locales, Object options) {
    TemporalObject.require(realm, self, type);
    return LocaleStrings.ofTemporal(realm, self, locales, options);
  }

  @SuppressWarnings("DoNotCallSuggester") // It is the body of every valueOf.
  static Object refuseOperators(Realm realm, TemporalType type) {
    String instead = type == TemporalType.MONTH_DAY ? "equals()" : type.className + ".compare()";
    throw realm.typeError(
        "A "
            + type.className
            + " does not work with operators like < and +; use "
            + instead
            + " or toString()");
  }

  private static final class DateMembers {
    static final MemberTable TABLE =
        MemberTable.of(PlainDatePrototypeTable.INSTANCE, PlainDateGettersTable.INSTANCE);
  }

  private static final class DateTimeMembers {
    static final MemberTable TABLE =
        MemberTable.of(PlainDateTimePrototypeTable.INSTANCE, PlainDateTimeGettersTable.INSTANCE);
  }

  private static final class ZonedMembers {
    static final MemberTable TABLE =
        MemberTable.of(ZonedDateTimePrototypeTable.INSTANCE, ZonedDateTimeGettersTable.INSTANCE);
  }
}
