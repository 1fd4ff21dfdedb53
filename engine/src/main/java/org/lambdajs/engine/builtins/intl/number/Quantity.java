package org.lambdajs.engine.builtins.intl.number;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.number.Scale;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.tag.Subtags;

/** What a number counts. The code is that of the currency or the unit, and otherwise empty. */
record Quantity(String style, String code, String display, boolean isAccounting) {
  /** #sec-setnumberformatunitoptions */
  static Quantity read(Options options) {
    String style = options.choice("style", "decimal", "percent", "currency", "unit");
    String currency =
        options.text("currency", code -> Subtags.isLetters(code, 3, 3), () -> "a code such as EUR");
    requireFor(options, style, "currency", currency);
    String currencyDisplay =
        options.choice("currencyDisplay", "symbol", "code", "narrowSymbol", "name");
    boolean isAccounting =
        options.choice("currencySign", "standard", "accounting").equals("accounting");
    String unit =
        options.text("unit", Units::isWellFormed, () -> "a unit such as liter or mile-per-hour");
    requireFor(options, style, "unit", unit);
    String unitDisplay = options.choice("unitDisplay", "short", "narrow", "long");
    return switch (style) {
      case "currency" ->
          new Quantity(
              style, Subtags.upperCase(requireNonNull(currency)), currencyDisplay, isAccounting);
      case "unit" -> new Quantity(style, requireNonNull(unit), unitDisplay, false);
      default -> new Quantity(style, "", "short", false);
    };
  }

  private static void requireFor(
      Options options, String style, String name, @Nullable String value) {
    if (value == null && style.equals(name)) {
      throw options.realm().typeError("The style '" + name + "' needs the option " + name);
    }
  }

  Digits.Span usualFraction(String notation) {
    if (style.equals("currency") && notation.equals("standard")) {
      int digits = Currency.getInstance(code).getDefaultFractionDigits();
      return new Digits.Span(digits, digits);
    }
    return new Digits.Span(0, style.equals("percent") ? 0 : 3);
  }

  UnlocalizedNumberFormatter applyTo(UnlocalizedNumberFormatter formatter, ULocale locale) {
    return switch (style) {
      case "percent" -> formatter.unit(MeasureUnit.PERCENT).scale(Scale.powerOfTen(2));
      case "currency" ->
          withoutOwnPattern(formatter, locale).unit(Currency.getInstance(code)).unitWidth(width());
      case "unit" ->
          formatter.unit(Units.numerator(code)).perUnit(Units.denominator(code)).unitWidth(width());
      default -> formatter;
    };
  }

  /**
   * ICU4J fails to spell out a currency that has a pattern of its own, as the lira has in Turkish.
   */
  private UnlocalizedNumberFormatter withoutOwnPattern(
      UnlocalizedNumberFormatter formatter, ULocale locale) {
    return display.equals("name")
        ? formatter.symbols(
            DecimalFormatSymbols.getInstance(locale.setKeywordValue("currency", "XXX")))
        : formatter;
  }

  private UnitWidth width() {
    return switch (display) {
      case "code" -> UnitWidth.ISO_CODE;
      case "narrow", "narrowSymbol" -> UnitWidth.NARROW;
      case "long", "name" -> UnitWidth.FULL_NAME;
      default -> UnitWidth.SHORT;
    };
  }

  void report(Report report) {
    report.add("style", style);
    if (style.equals("currency")) {
      report.add("currency", code).add("currencyDisplay", display);
      report.add("currencySign", isAccounting ? "accounting" : "standard");
    } else if (style.equals("unit")) {
      report.add("unit", code).add("unitDisplay", display);
    }
  }
}
