package org.lambdajs.engine.builtins.intl.number;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.FormattedNumberRange;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.LocalizedNumberRangeFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberRangeFormatter;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.util.ULocale;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.Options;

/** ICU4J's formatters for one set of options, all of which are immutable. */
final class Rounder {
  private final ULocale locale;
  private final UnlocalizedNumberFormatter positive;
  private final UnlocalizedNumberFormatter negative;
  private final LocalizedNumberFormatter localPositive;
  private final LocalizedNumberFormatter localNegative;
  private final LocalizedNumberRangeFormatter positiveRange;

  Rounder(ULocale locale, UnlocalizedNumberFormatter base, Digits digits) {
    this.locale = locale;
    positive = digits.applyTo(base, false);
    negative = digits.dependsOnSign() ? digits.applyTo(base, true) : positive;
    localPositive = positive.locale(locale);
    localNegative = digits.dependsOnSign() ? negative.locale(locale) : localPositive;
    positiveRange = NumberRangeFormatter.withLocale(locale).numberFormatterBoth(positive);
  }

  static String readNotation(Options options) {
    return options.choice("notation", "standard", "scientific", "engineering", "compact");
  }

  /** Null unless the notation is compact. */
  static @Nullable String readCompactDisplay(Options options, String notation) {
    String display = options.choice("compactDisplay", "short", "long");
    return notation.equals("compact") ? display : null;
  }

  static UnlocalizedNumberFormatter inNotation(String notation, @Nullable String compactDisplay) {
    return NumberFormatter.with()
        .notation(
            switch (notation) {
              case "scientific" -> Notation.scientific();
              case "engineering" -> Notation.engineering();
              case "compact" ->
                  "long".equals(compactDisplay) ? Notation.compactLong() : Notation.compactShort();
              default -> Notation.simple();
            });
  }

  FormattedNumber format(Number amount) {
    return (Amounts.isNegative(amount) ? localNegative : localPositive).format(amount);
  }

  @SuppressWarnings("ReferenceEquality") // There are at most two.
  FormattedNumberRange formatRange(Number start, Number end) {
    UnlocalizedNumberFormatter first = Amounts.isNegative(start) ? negative : positive;
    UnlocalizedNumberFormatter second = Amounts.isNegative(end) ? negative : positive;
    LocalizedNumberRangeFormatter range = NumberRangeFormatter.withLocale(locale);
    if (first != second) {
      range = range.numberFormatterFirst(first).numberFormatterSecond(second);
    } else {
      range = first == positive ? positiveRange : range.numberFormatterBoth(first);
    }
    return range.formatRange(start, end);
  }
}
