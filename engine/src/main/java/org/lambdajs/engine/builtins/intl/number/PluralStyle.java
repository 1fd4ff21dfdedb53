package org.lambdajs.engine.builtins.intl.number;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.text.PluralRules;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.IcuFailure;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.service.Results;
import org.lambdajs.engine.builtins.intl.service.Service;
import org.lambdajs.engine.builtins.intl.tag.LocaleChoice;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;

/** The settings of an {@code Intl.PluralRules}. */
final class PluralStyle {
  static final Service<PluralStyle> SERVICE = Service.coercing(PluralStyle::read);

  private static final String OTHER = "other";
  private static final List<String> CATEGORIES =
      List.of("zero", "one", "two", "few", "many", OTHER);

  private final String locale;
  private final String type;
  private final String notation;
  private final @Nullable String compactDisplay;
  private final Digits digits;
  private final Rounder rounder;
  private final PluralRules rules;

  private PluralStyle(
      LocaleChoice choice,
      String type,
      String notation,
      @Nullable String compactDisplay,
      Digits digits) {
    this.locale = choice.tag();
    this.type = type;
    this.notation = notation;
    this.compactDisplay = compactDisplay;
    this.digits = digits;
    this.rounder =
        new Rounder(choice.locale(), Rounder.inNotation(notation, compactDisplay), digits);
    this.rules =
        PluralRules.forLocale(
            choice.locale(),
            isOrdinal() ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL);
  }

  /** #sec-intl.pluralrules */
  private static Service.Maker<PluralStyle> read(Options options, @Nullable Object context) {
    options.localeMatcher();
    String type = options.choice("type", "cardinal", "ordinal");
    String notation = Rounder.readNotation(options);
    String compactDisplay = Rounder.readCompactDisplay(options, notation);
    Digits digits = Digits.read(options, new Digits.Span(0, 3), compactDisplay != null);
    return choice -> new PluralStyle(choice, type, notation, compactDisplay, digits);
  }

  private boolean isOrdinal() {
    return type.equals("ordinal");
  }

  String select(Realm realm, Object value) {
    Number amount = Amounts.of(realm, value);
    realm.agent.charge(Results.WORK);
    return IcuFailure.guard(realm, () -> category(amount));
  }

  String selectRange(Realm realm, Object start, Object end) {
    Number[] ends = Amounts.range(realm, start, end);
    realm.agent.charge(Results.WORK);
    return IcuFailure.guard(realm, () -> category(ends[0], ends[1]));
  }

  private String category(Number amount) {
    return Amounts.isFinite(amount) ? rules.select(rounder.format(amount)) : OTHER;
  }

  private String category(Number start, Number end) {
    FormattedNumber first = rounder.format(start);
    if (first.toString().equals(rounder.format(end).toString())) {
      return category(start);
    }
    return Amounts.isFinite(start) && Amounts.isFinite(end)
        ? rules.select(rounder.formatRange(start, end))
        : OTHER;
  }

  JsObject resolvedOptions(Realm realm) {
    Report report =
        new Report(realm)
            .add("locale", locale)
            .add("type", type)
            .add("notation", notation)
            .add("compactDisplay", compactDisplay);
    digits.reportCounts(report);
    List<String> used = CATEGORIES.stream().filter(rules.getKeywords()::contains).toList();
    report.add("pluralCategories", JsArray.copyOf(realm, used));
    digits.reportRounding(report);
    return report.object();
  }
}
