package org.lambdajs.engine.builtins.intl.duration;

import com.ibm.icu.number.IntegerWidth;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.list.ListStyle;
import org.lambdajs.engine.builtins.intl.number.NumberParts;
import org.lambdajs.engine.builtins.intl.service.IcuFailure;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.service.Results;
import org.lambdajs.engine.builtins.intl.service.Service;
import org.lambdajs.engine.builtins.intl.tag.LocaleChoice;
import org.lambdajs.engine.builtins.intl.tag.LocaleTables;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** The settings of an {@code Intl.DurationFormat}. */
public final class DurationStyle {
  public static final Service<DurationStyle> SERVICE = Service.strict(DurationStyle::read);

  private static final int MAX_DECIMALS = 9;
  private static final int AS_NEEDED = -1;
  private static final int DECIMALS_PER_UNIT = 3;

  private final String locale;
  private final String numberingSystem;
  private final String style;
  private final int decimals;
  private final List<UnitStyle> units;

  /** For each unit that is not a fraction of another. */
  private final List<LocalizedNumberFormatter> formatters = new ArrayList<>();

  private final ListStyle list;

  /** What stands before the minutes and before the seconds of a clock. */
  private final List<String> separators;

  private DurationStyle(
      LocaleChoice choice,
      @Nullable String numberingOption,
      String style,
      List<UnitStyle> units,
      int decimals) {
    this.numberingSystem = choice.settleNumberingSystem(numberingOption);
    this.locale = choice.tag();
    this.style = style;
    this.units = List.copyOf(units);
    this.decimals = decimals;
    ULocale data = choice.locale().setKeywordValue("numbers", numberingSystem);
    units.stream()
        .filter(unit -> !unit.isFraction())
        .forEach(unit -> formatters.add(formatterFor(unit, data)));
    this.list = new ListStyle(locale, data, "unit", style.equals("digital") ? "short" : style);
    String[] between = LocaleTables.clockPattern(choice.locale()).split("[hms]+", -1);
    this.separators = List.of(between[1], between[2]);
  }

  private static Service.Maker<DurationStyle> read(Options options, @Nullable Object context) {
    options.localeMatcher();
    String numberingSystem = options.type("numberingSystem");
    String style = options.choice("style", "short", "long", "narrow", "digital");
    List<UnitStyle> units = new ArrayList<>();
    UnitStyle previous = null;
    for (Unit unit : Unit.ALL) {
      previous = UnitStyle.read(options, unit, style, previous);
      units.add(previous);
    }
    int decimals = options.number("fractionalDigits", 0, MAX_DECIMALS, AS_NEEDED);
    return choice -> new DurationStyle(choice, numberingSystem, style, units, decimals);
  }

  private LocalizedNumberFormatter formatterFor(UnitStyle unit, ULocale data) {
    int next = Unit.ALL.indexOf(unit.unit()) + 1;
    boolean isFixed = next < units.size() && units.get(next).isFraction() && decimals != AS_NEEDED;
    LocalizedNumberFormatter formatter =
        NumberFormatter.withLocale(data)
            .roundingMode(RoundingMode.DOWN)
            .precision(
                isFixed ? Precision.fixedFraction(decimals) : Precision.maxFraction(MAX_DECIMALS));
    if (unit.isInFigures()) {
      return formatter
          .grouping(NumberFormatter.GroupingStrategy.OFF)
          .integerWidth(IntegerWidth.zeroFillTo(unit.hasTwoDigits() ? 2 : 1));
    }
    return formatter
        .unit(MeasureUnit.forIdentifier(unit.unit().singular))
        .unitWidth(
            switch (unit.style()) {
              case "long" -> NumberFormatter.UnitWidth.FULL_NAME;
              case "narrow" -> NumberFormatter.UnitWidth.NARROW;
              default -> NumberFormatter.UnitWidth.SHORT;
            });
  }

  /** #sec-partitiondurationformatpattern */
  public List<Part> parts(Realm realm, Object value) {
    DurationValue duration = Values.duration(realm, value);
    realm.agent.charge((long) Results.WORK * formatters.size());
    List<List<Part>> items = IcuFailure.guard(realm, () -> items(duration));
    Iterator<List<Part>> remaining = items.iterator();
    List<Part> parts = new ArrayList<>();
    for (Part part :
        list.join(realm, items.stream().map(item -> Part.join(realm, item)).toList())) {
      parts.addAll(part.type().equals(ListStyle.ELEMENT) ? remaining.next() : List.of(part));
    }
    return parts;
  }

  /** One for each unit in words, and one for all those in figures. */
  private List<List<Part>> items(DurationValue duration) {
    BigDecimal[] sizes = sizes(duration);
    List<List<Part>> items = new ArrayList<>();
    List<Part> clock = new ArrayList<>();
    boolean needsSign = duration.sign() < 0;
    for (int i = 0; i < formatters.size(); i++) {
      Unit unit = units.get(i).unit();
      boolean isBetween = unit == Unit.MINUTE && !clock.isEmpty() && isShown(i + 1, sizes);
      if (!isShown(i, sizes) && !isBetween) {
        continue;
      }
      Number amount = !needsSign ? sizes[i] : sizes[i].signum() == 0 ? -0.0 : sizes[i].negate();
      needsSign = false;
      List<Part> parts = NumberParts.of(formatters.get(i).format(amount));
      parts.replaceAll(part -> part.labelled(unit.singular));
      if (!units.get(i).isInFigures()) {
        items.add(parts);
        continue;
      }
      if (!clock.isEmpty()) {
        clock.add(Part.literal(separators.get(unit == Unit.MINUTE ? 0 : 1)));
      }
      clock.addAll(parts);
    }
    if (!clock.isEmpty()) {
      items.add(clock);
    }
    return items;
  }

  private boolean isShown(int index, BigDecimal[] sizes) {
    return units.get(index).isAlwaysShown() || sizes[index].signum() != 0;
  }

  /** Without their sign, and with the fractions added to the unit that shows them. */
  private BigDecimal[] sizes(DurationValue duration) {
    BigDecimal[] sizes =
        Arrays.stream(duration.fields())
            .mapToObj(field -> new BigDecimal(Math.abs(field)))
            .toArray(BigDecimal[]::new);
    for (int i = sizes.length - 1; i >= formatters.size(); i--) {
      sizes[i - 1] = sizes[i - 1].add(sizes[i].movePointLeft(DECIMALS_PER_UNIT));
    }
    return sizes;
  }

  JsObject resolvedOptions(Realm realm) {
    Report report =
        new Report(realm)
            .add("locale", locale)
            .add("numberingSystem", numberingSystem)
            .add("style", style);
    for (UnitStyle unit : units) {
      report.add(unit.unit().plural, unit.style());
      report.add(unit.unit().plural + "Display", unit.isAlwaysShown() ? "always" : "auto");
    }
    return report.add("fractionalDigits", decimals == AS_NEEDED ? null : decimals).object();
  }
}
