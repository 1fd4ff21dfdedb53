package org.lambdajs.engine.builtins.intl.datetime;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.BoundMethod;
import org.lambdajs.engine.builtins.intl.service.IcuFailure;
import org.lambdajs.engine.builtins.intl.service.Lender;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.service.Results;
import org.lambdajs.engine.builtins.intl.service.Service;
import org.lambdajs.engine.builtins.intl.tag.KeywordValues;
import org.lambdajs.engine.builtins.intl.tag.LocaleChoice;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Numbers;

/** The settings of an {@code Intl.DateTimeFormat}. */
public final class DateStyle implements BoundMethod.Target {
  /** One for each purpose. The context is the value's zone, or else the host's. */
  private static final List<Service<DateStyle>> SERVICES =
      Arrays.stream(Purpose.values()).map(DateStyle::serviceFor).toList();

  private final DateWishes wishes;
  private final String locale;
  private final Calendar calendar;
  private final String numberingSystem;
  private final String hourCycle;
  private final Layouts layouts;

  /** By the kind of value, each chosen when it is first needed. */
  private final AtomicReferenceArray<Layouts.Layout> chosen =
      new AtomicReferenceArray<>(Moment.Kind.values().length);

  private DateStyle(LocaleChoice choice, DateWishes wishes) {
    this.wishes = wishes;
    ULocale base = choice.locale();
    calendar = settleCalendar(choice, wishes.calendar());
    hourCycle = settleHourCycle(choice, wishes);
    numberingSystem = choice.settleNumberingSystem(wishes.numberingSystem());
    locale = choice.tag();
    ULocale data =
        base.setKeywordValue("calendar", ULocale.toLegacyType("ca", calendar.id))
            .setKeywordValue("numbers", numberingSystem)
            .setKeywordValue("hours", hourCycle);
    layouts = new Layouts(wishes, data, calendar, hourCycle);
  }

  private static Service<DateStyle> serviceFor(Purpose purpose) {
    return Service.coercing(
        (options, context) -> {
          DateWishes wishes =
              DateWishes.read(options, purpose, context instanceof Zone own ? own : null);
          return choice -> new DateStyle(choice, wishes);
        });
  }

  public static DateStyle of(Realm realm, Purpose purpose, Object locales, Object options) {
    return of(realm, purpose, locales, options, realm.agent.host.timeZone());
  }

  @SuppressWarnings("EnumOrdinal") // The list was made in that order.
  private static DateStyle of(
      Realm realm, Purpose purpose, Object locales, Object options, Object zone) {
    return SERVICES.get(purpose.ordinal()).get(realm, locales, options, zone);
  }

  /** For a Temporal object, or a date or time of the host. */
  public static String toLocaleString(Realm realm, Object value, Object locales, Object options) {
    Moment moment = Moment.of(realm, value);
    Zone zone = moment.zone();
    Purpose purpose =
        switch (moment.kind()) {
          case DATE, YEAR_MONTH, MONTH_DAY -> Purpose.DATE;
          case TIME -> Purpose.TIME;
          default -> Purpose.DATE_AND_TIME;
        };
    DateStyle style =
        zone == null
            ? of(realm, purpose, locales, options)
            : of(realm, Purpose.ZONED, locales, options, zone);
    return style.format(realm, moment);
  }

  private static Calendar settleCalendar(LocaleChoice choice, @Nullable String option) {
    String name = choice.settle("ca", option, candidate -> calendarFor(candidate) != null);
    if (name == null) {
      name =
          com.ibm.icu.util.Calendar.getKeywordValuesForLocale("calendar", choice.locale(), true)[0];
    }
    return Objects.requireNonNullElse(
        calendarFor(KeywordValues.canonical("ca", name)), Calendar.GREGORY);
  }

  /** A calendar that depends on sighting the moon gives way to one that is calculated. */
  private static @Nullable Calendar calendarFor(String name) {
    return name.equals("islamic") || name.equals("islamic-rgsa")
        ? Calendar.ISLAMIC_TBLA
        : Calendar.find(name);
  }

  @SuppressWarnings("deprecation") // The letter is what is wanted.
  private static String settleHourCycle(LocaleChoice choice, DateWishes wishes) {
    DateTimePatternGenerator usual = DateTimePatternGenerator.getInstance(choice.locale());
    Boolean hour12 = wishes.hour12();
    if (hour12 != null) {
      return !hour12
          ? "h23"
          : Objects.requireNonNullElse(Patterns.hourCycleOf(usual.getBestPattern("hm")), "h12");
    }
    String settled = choice.settle("hc", wishes.hourCycle(), HourCycles::isName);
    return settled != null ? settled : HourCycles.ofLetter(usual.getDefaultHourFormatChar());
  }

  @Override
  public Object apply(Realm realm, Object value, Object unused) {
    return format(realm, value);
  }

  public String format(Realm realm, Object value) {
    return format(realm, momentOf(realm, value));
  }

  private String format(Realm realm, Moment moment) {
    long millis = check(realm, moment);
    return Results.text(realm, print(realm, moment.kind(), printer -> printer.text(millis)));
  }

  List<Part> parts(Realm realm, Object value) {
    Moment moment = momentOf(realm, value);
    long millis = check(realm, moment);
    return print(realm, moment.kind(), printer -> printer.parts(millis));
  }

  List<Part> rangeParts(Realm realm, Object start, Object end) {
    if (start == UNDEFINED || end == UNDEFINED) {
      throw realm.typeError("A range needs a start and an end");
    }
    Moment first = Moment.of(realm, start);
    Moment last = Moment.of(realm, end);
    if (first.kind() != last.kind()) {
      throw realm.typeError("The start and the end of a range must be of the same type");
    }
    long from = check(realm, withoutOwnZone(realm, first));
    long to = check(realm, withoutOwnZone(realm, last));
    return print(realm, first.kind(), printer -> printer.rangeParts(from, to));
  }

  private static Moment momentOf(Realm realm, Object value) {
    Object time = value == UNDEFINED ? Numbers.box(realm.agent.host.currentTimeMillis()) : value;
    return withoutOwnZone(realm, Moment.of(realm, time));
  }

  /** Java's zoned values count as instants, but Temporal's are refused. */
  private static Moment withoutOwnZone(Realm realm, Moment moment) {
    if (moment.kind() == Moment.Kind.INSTANT && moment.zone() != null) {
      throw realm.typeError(
          "Intl.DateTimeFormat does not take a ZonedDateTime; use its toLocaleString or toInstant");
    }
    return moment;
  }

  private long check(Realm realm, Moment moment) {
    Calendar own = moment.calendar();
    if (own != null && own != calendar) {
      throw realm.rangeError(
          "The value has the calendar "
              + own.id
              + ", and the format "
              + calendar.id
              + "; set the option calendar");
    }
    realm.agent.charge(Results.WORK);
    calendar.charge(realm);
    return moment.checkedMillis(realm);
  }

  private <T> T print(Realm realm, Moment.Kind kind, Function<Printer, T> work) {
    Lender<Printer> printers = layout(realm, kind).printers();
    try {
      Printer printer = printers.borrow();
      T result = work.apply(printer);
      printers.giveBack(printer);
      return result;
    } catch (RuntimeException | AssertionError failure) {
      throw IcuFailure.translate(realm, failure);
    }
  }

  @SuppressWarnings("EnumOrdinal") // There is no concurrent EnumMap.
  private Layouts.Layout layout(Realm realm, Moment.Kind kind) {
    Layouts.Layout layout = chosen.get(kind.ordinal());
    if (layout == null) {
      Results.chargeFormatter(realm);
      try {
        layout = layouts.choose(kind);
      } catch (RuntimeException | AssertionError failure) {
        throw IcuFailure.translate(realm, failure);
      }
      if (layout == null) {
        throw realm.typeError("The options ask only for fields that the value does not have");
      }
      chosen.set(kind.ordinal(), layout);
    }
    return layout;
  }

  JsObject resolvedOptions(Realm realm) {
    Map<Component, String> shown =
        Patterns.componentsOf(layout(realm, Moment.Kind.TIME_VALUE).pattern());
    Report report =
        new Report(realm)
            .add("locale", locale)
            .add("calendar", calendar.id)
            .add("numberingSystem", numberingSystem)
            .add("timeZone", wishes.zone().id);
    if (shown.containsKey(Component.HOUR)) {
      report.add("hourCycle", hourCycle).add("hour12", HourCycles.hasTwelveHours(hourCycle));
    }
    if (!wishes.hasStyle()) {
      shown.forEach(
          (component, form) ->
              report.add(
                  component.option,
                  component == Component.FRACTION ? (Object) Integer.valueOf(form) : form));
    }
    return report
        .add("dateStyle", wishes.dateStyle())
        .add("timeStyle", wishes.timeStyle())
        .object();
  }
}
