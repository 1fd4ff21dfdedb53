package org.lambdajs.engine.builtins.intl;

import org.lambdajs.engine.builtins.intl.collation.CollatorConstructorTable;
import org.lambdajs.engine.builtins.intl.collation.CollatorPrototypeTable;
import org.lambdajs.engine.builtins.intl.datetime.DateTimeFormatConstructorTable;
import org.lambdajs.engine.builtins.intl.datetime.DateTimeFormatPrototypeTable;
import org.lambdajs.engine.builtins.intl.displaynames.DisplayNamesConstructorTable;
import org.lambdajs.engine.builtins.intl.displaynames.DisplayNamesPrototypeTable;
import org.lambdajs.engine.builtins.intl.duration.DurationFormatConstructorTable;
import org.lambdajs.engine.builtins.intl.duration.DurationFormatPrototypeTable;
import org.lambdajs.engine.builtins.intl.list.ListFormatConstructorTable;
import org.lambdajs.engine.builtins.intl.list.ListFormatPrototypeTable;
import org.lambdajs.engine.builtins.intl.locale.LocaleConstructorTable;
import org.lambdajs.engine.builtins.intl.locale.LocalePrototypeTable;
import org.lambdajs.engine.builtins.intl.number.NumberFormatConstructorTable;
import org.lambdajs.engine.builtins.intl.number.NumberFormatPrototypeTable;
import org.lambdajs.engine.builtins.intl.number.PluralRulesConstructorTable;
import org.lambdajs.engine.builtins.intl.number.PluralRulesPrototypeTable;
import org.lambdajs.engine.builtins.intl.relativetime.RelativeTimeFormatConstructorTable;
import org.lambdajs.engine.builtins.intl.relativetime.RelativeTimeFormatPrototypeTable;
import org.lambdajs.engine.builtins.intl.segmenter.SegmentIteratorTable;
import org.lambdajs.engine.builtins.intl.segmenter.SegmenterConstructorTable;
import org.lambdajs.engine.builtins.intl.segmenter.SegmenterPrototypeTable;
import org.lambdajs.engine.builtins.intl.segmenter.SegmentsTable;
import org.lambdajs.engine.builtins.intl.service.LegacyConstructor;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinGroup;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package and those below it, none of which loads ICU4J. */
public final class IntlFamily {
  private IntlFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case INTL -> plain(realm, IntlNamespaceTable.INSTANCE);
      case COLLATOR -> CollatorConstructorTable.INSTANCE.constructor(realm);
      case COLLATOR_PROTOTYPE -> plain(realm, CollatorPrototypeTable.INSTANCE);
      case DATE_TIME_FORMAT ->
          LegacyConstructor.create(
              realm, "DateTimeFormat", DateTimeFormatConstructorTable.INSTANCE);
      case DATE_TIME_FORMAT_PROTOTYPE -> plain(realm, DateTimeFormatPrototypeTable.INSTANCE);
      case DISPLAY_NAMES -> DisplayNamesConstructorTable.INSTANCE.constructor(realm);
      case DISPLAY_NAMES_PROTOTYPE -> plain(realm, DisplayNamesPrototypeTable.INSTANCE);
      case DURATION_FORMAT -> DurationFormatConstructorTable.INSTANCE.constructor(realm);
      case DURATION_FORMAT_PROTOTYPE -> plain(realm, DurationFormatPrototypeTable.INSTANCE);
      case LIST_FORMAT -> ListFormatConstructorTable.INSTANCE.constructor(realm);
      case LIST_FORMAT_PROTOTYPE -> plain(realm, ListFormatPrototypeTable.INSTANCE);
      case LOCALE -> LocaleConstructorTable.INSTANCE.constructor(realm);
      case LOCALE_PROTOTYPE -> plain(realm, LocalePrototypeTable.INSTANCE);
      case NUMBER_FORMAT ->
          LegacyConstructor.create(realm, "NumberFormat", NumberFormatConstructorTable.INSTANCE);
      case NUMBER_FORMAT_PROTOTYPE -> plain(realm, NumberFormatPrototypeTable.INSTANCE);
      case PLURAL_RULES -> PluralRulesConstructorTable.INSTANCE.constructor(realm);
      case PLURAL_RULES_PROTOTYPE -> plain(realm, PluralRulesPrototypeTable.INSTANCE);
      case RELATIVE_TIME_FORMAT -> RelativeTimeFormatConstructorTable.INSTANCE.constructor(realm);
      case RELATIVE_TIME_FORMAT_PROTOTYPE ->
          plain(realm, RelativeTimeFormatPrototypeTable.INSTANCE);
      case SEGMENTER -> SegmenterConstructorTable.INSTANCE.constructor(realm);
      case SEGMENTER_PROTOTYPE -> plain(realm, SegmenterPrototypeTable.INSTANCE);
      case SEGMENTS_PROTOTYPE -> plain(realm, SegmentsTable.INSTANCE);
      case SEGMENT_ITERATOR_PROTOTYPE ->
          SegmentIteratorTable.INSTANCE
              .table()
              .create(realm, realm.intrinsic(Intrinsic.ITERATOR_PROTOTYPE));
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  private static JsObject plain(Realm realm, BuiltinGroup members) {
    return members.table().create(realm, realm.objectPrototype());
  }
}
