package org.lambdajs.engine.builtins.intl.number;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import com.ibm.icu.number.FormattedNumberRange;
import com.ibm.icu.number.NumberFormatter.GroupingStrategy;
import com.ibm.icu.number.NumberFormatter.SignDisplay;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.util.ULocale;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.BoundMethod;
import org.lambdajs.engine.builtins.intl.service.IcuFailure;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.service.Results;
import org.lambdajs.engine.builtins.intl.service.Service;
import org.lambdajs.engine.builtins.intl.tag.LocaleChoice;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;

/** The settings of an {@code Intl.NumberFormat}. */
public final class NumberStyle implements BoundMethod.Target {
  public static final Service<NumberStyle> SERVICE = Service.coercing(NumberStyle::read);

  private final String locale;
  private final String numberingSystem;
  private final Wishes wishes;
  private final Rounder rounder;

  /** The options. Grouping is false or a string. */
  private record Wishes(
      Quantity quantity,
      String notation,
      Digits digits,
      @Nullable String compactDisplay,
      Object grouping,
      String signDisplay) {}

  private NumberStyle(LocaleChoice choice, @Nullable String numberingOption, Wishes wishes) {
    this.numberingSystem = choice.settleNumberingSystem(numberingOption);
    this.locale = choice.tag();
    this.wishes = wishes;
    ULocale data = choice.locale().setKeywordValue("numbers", numberingSystem);
    UnlocalizedNumberFormatter base =
        wishes
            .quantity
            .applyTo(Rounder.inNotation(wishes.notation, wishes.compactDisplay), data)
            .grouping(groupingStrategy(wishes.grouping))
            .sign(signDisplay(wishes.signDisplay, wishes.quantity.isAccounting()));
    this.rounder = new Rounder(data, base, wishes.digits);
  }

  /** #sec-intl.numberformat */
  private static Service.Maker<NumberStyle> read(Options options, @Nullable Object context) {
    options.localeMatcher();
    String numberingSystem = options.type("numberingSystem");
    Quantity quantity = Quantity.read(options);
    String notation = Rounder.readNotation(options);
    boolean isCompact = notation.equals("compact");
    Wishes wishes =
        new Wishes(
            quantity,
            notation,
            Digits.read(options, quantity.usualFraction(notation), isCompact),
            Rounder.readCompactDisplay(options, notation),
            readGrouping(options, isCompact ? "min2" : "auto"),
            options.choice("signDisplay", "auto", "never", "always", "exceptZero", "negative"));
    return choice -> new NumberStyle(choice, numberingSystem, wishes);
  }

  private static Object readGrouping(Options options, String usual) {
    Object value = options.raw("useGrouping");
    Object grouping;
    if (value == UNDEFINED) {
      grouping = usual;
    } else if (!Conversions.toBoolean(value)) {
      grouping = false;
    } else {
      String text = value instanceof Boolean ? "always" : Conversions.toStr(options.realm(), value);
      grouping =
          switch (text) {
            case "min2", "auto", "always" -> text;
            case "true", "false" -> usual;
            default ->
                throw options
                    .realm()
                    .rangeError("The option useGrouping must be a boolean, min2, auto or always");
          };
    }
    options.note(grouping);
    return grouping;
  }

  private static GroupingStrategy groupingStrategy(Object grouping) {
    return switch (grouping.toString()) {
      case "min2" -> GroupingStrategy.MIN2;
      case "auto" -> GroupingStrategy.AUTO;
      case "always" -> GroupingStrategy.ON_ALIGNED;
      default -> GroupingStrategy.OFF;
    };
  }

  private static SignDisplay signDisplay(String display, boolean isAccounting) {
    return switch (display) {
      case "never" -> SignDisplay.NEVER;
      case "always" -> isAccounting ? SignDisplay.ACCOUNTING_ALWAYS : SignDisplay.ALWAYS;
      case "exceptZero" ->
          isAccounting ? SignDisplay.ACCOUNTING_EXCEPT_ZERO : SignDisplay.EXCEPT_ZERO;
      case "negative" -> isAccounting ? SignDisplay.ACCOUNTING_NEGATIVE : SignDisplay.NEGATIVE;
      default -> isAccounting ? SignDisplay.ACCOUNTING : SignDisplay.AUTO;
    };
  }

  @Override
  public Object apply(Realm realm, Object value, Object unused) {
    return format(realm, value);
  }

  public String format(Realm realm, Object value) {
    return Results.text(realm, formatted(realm, Amounts.of(realm, value)).toString());
  }

  List<Part> parts(Realm realm, Object value) {
    Number amount = Amounts.of(realm, value);
    return NumberParts.of(formatted(realm, amount), hasUnit(), amount);
  }

  List<Part> rangeParts(Realm realm, Object start, Object end) {
    Number[] ends = Amounts.range(realm, start, end);
    realm.agent.charge(Results.WORK);
    FormattedNumberRange range =
        IcuFailure.guard(realm, () -> rounder.formatRange(ends[0], ends[1]));
    List<Part> parts = NumberParts.of(range, hasUnit(), ends);
    if (parts.stream().anyMatch(part -> part.type().equals("approximatelySign"))) {
      parts.replaceAll(part -> part.labelled(Part.SHARED));
    }
    return withNumberNamed(realm, parts, ends[1]);
  }

  /** After a shared currency code, ICU4J may lose the fields of the second number. */
  private List<Part> withNumberNamed(Realm realm, List<Part> parts, Number end) {
    int first = 0;
    while (first < parts.size() && !"endRange".equals(parts.get(first).label())) {
      first++;
    }
    List<Part> rest = parts.subList(first, parts.size());
    if (rest.stream().anyMatch(NumberParts::isLostNumber)) {
      List<Part> named =
          NumberParts.of(formatted(realm, end), hasUnit(), end).stream()
              .dropWhile(part -> !part.type().equals("integer"))
              .map(part -> part.labelled("endRange"))
              .toList();
      if (Part.join(realm, named).equals(Part.join(realm, rest))) {
        rest.clear();
        parts.addAll(named);
      }
    }
    return parts;
  }

  private FormattedValue formatted(Realm realm, Number amount) {
    try {
      return rounder.format(amount);
    } catch (RuntimeException | AssertionError failure) {
      throw IcuFailure.translate(realm, failure);
    }
  }

  private boolean hasUnit() {
    return wishes.quantity.style().equals("unit");
  }

  JsObject resolvedOptions(Realm realm) {
    Report report = new Report(realm).add("locale", locale).add("numberingSystem", numberingSystem);
    wishes.quantity.report(report);
    wishes.digits.reportCounts(report);
    report
        .add("useGrouping", wishes.grouping)
        .add("notation", wishes.notation)
        .add("compactDisplay", wishes.compactDisplay)
        .add("signDisplay", wishes.signDisplay);
    wishes.digits.reportRounding(report);
    return report.object();
  }
}
