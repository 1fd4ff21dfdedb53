package org.lambdajs.engine.builtins.intl.relativetime;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import com.ibm.icu.util.ULocale;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.number.NumberParts;
import org.lambdajs.engine.builtins.intl.service.IcuFailure;
import org.lambdajs.engine.builtins.intl.service.Lender;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.service.Results;
import org.lambdajs.engine.builtins.intl.service.Service;
import org.lambdajs.engine.builtins.intl.tag.LocaleChoice;
import org.lambdajs.engine.builtins.intl.tag.Subtags;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.NumberPrinter;

/** The settings of an {@code Intl.RelativeTimeFormat}. */
final class RelativeTimeStyle {
  static final Service<RelativeTimeStyle> SERVICE = Service.coercing(RelativeTimeStyle::read);

  private static final List<String> UNITS =
      List.of("second", "minute", "hour", "day", "week", "month", "quarter", "year");

  private final String locale;
  private final String style;
  private final String numeric;
  private final String numberingSystem;
  private final Lender<RelativeDateTimeFormatter> formatters;

  private RelativeTimeStyle(
      LocaleChoice choice, @Nullable String numberingOption, String style, String numeric) {
    this.numberingSystem = choice.settleNumberingSystem(numberingOption);
    this.locale = choice.tag();
    this.style = style;
    this.numeric = numeric;
    ULocale data = choice.locale().setKeywordValue("numbers", numberingSystem);
    this.formatters = new Lender<>(() -> newFormatter(data, style));
  }

  private static Service.Maker<RelativeTimeStyle> read(Options options, @Nullable Object context) {
    options.localeMatcher();
    String numberingSystem = options.type("numberingSystem");
    String style = options.choice("style", "long", "short", "narrow");
    String numeric = options.choice("numeric", "always", "auto");
    return choice -> new RelativeTimeStyle(choice, numberingSystem, style, numeric);
  }

  private static RelativeDateTimeFormatter newFormatter(ULocale data, String style) {
    DecimalFormat numbers = (DecimalFormat) NumberFormat.getInstance(data);
    numbers.setMinimumGroupingDigits(DecimalFormat.MINIMUM_GROUPING_DIGITS_AUTO);
    numbers.setRoundingMode(com.ibm.icu.math.BigDecimal.ROUND_HALF_UP);
    return RelativeDateTimeFormatter.getInstance(
        data,
        numbers,
        RelativeDateTimeFormatter.Style.valueOf(Subtags.upperCase(style)),
        DisplayContext.CAPITALIZATION_NONE);
  }

  /** #sec-PartitionRelativeTimePattern */
  List<Part> parts(Realm realm, Object value, Object unitName) {
    double offset = Conversions.toNumber(realm, value);
    String name = Conversions.toStr(realm, unitName);
    if (!Double.isFinite(offset)) {
      throw realm.rangeError("A relative time must be finite, not " + NumberPrinter.print(offset));
    }
    realm.agent.charge(name.length());
    String unit = name.endsWith("s") ? name.substring(0, name.length() - 1) : name;
    if (!UNITS.contains(unit)) {
      throw realm.rangeError(
          "The unit must be one of " + String.join(", ", UNITS) + ", not " + Descriptions.of(name));
    }
    realm.agent.charge(Results.WORK);
    List<Part> parts = IcuFailure.guard(realm, () -> NumberParts.of(format(offset, unit)));
    parts.replaceAll(part -> part.type().equals(Part.LITERAL) ? part : part.labelled(unit));
    return parts;
  }

  private FormattedValue format(double offset, String unit) {
    RelativeDateTimeUnit icuUnit = RelativeDateTimeUnit.valueOf(Subtags.upperCase(unit));
    RelativeDateTimeFormatter formatter = formatters.borrow();
    FormattedValue value =
        numeric.equals("auto") && offset == Math.rint(offset)
            ? formatter.formatToValue(offset, icuUnit)
            : formatter.formatNumericToValue(offset, icuUnit);
    formatters.giveBack(formatter);
    return value;
  }

  JsObject resolvedOptions(Realm realm) {
    return new Report(realm)
        .add("locale", locale)
        .add("style", style)
        .add("numeric", numeric)
        .add("numberingSystem", numberingSystem)
        .object();
  }
}
