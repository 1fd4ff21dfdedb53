package org.lambdajs.engine.builtins.number;

import static org.lambdajs.engine.runtime.value.Conversions.toBoolean;
import static org.lambdajs.engine.runtime.value.Conversions.toNumber;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Locale;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Strings;

/** Numbers as a locale writes them, by the JDK's rules. */
public final class LocalNumbers {
  private static final int MAX_FRACTION_DIGITS = 100;

  private LocalNumbers() {}

  /** Of the options, it reads the least and the most fraction digits, and {@code useGrouping}. */
  public static String format(Realm realm, Number number, Object locales, Object options) {
    realm.agent.requireHeadroom();
    Locale locale =
        Strings.isString(locales)
            ? Locale.forLanguageTag(locales.toString())
            : realm.agent.host.locale();
    NumberFormat format = NumberFormat.getNumberInstance(locale);
    format.setRoundingMode(RoundingMode.HALF_UP);
    if (options instanceof JsObject settings) {
      Object least = settings.get(realm, "minimumFractionDigits");
      Object most = settings.get(realm, "maximumFractionDigits");
      Object grouping = settings.get(realm, "useGrouping");
      if (least != UNDEFINED) {
        format.setMinimumFractionDigits(fractionDigits(realm, least));
      }
      if (most != UNDEFINED) {
        format.setMaximumFractionDigits(fractionDigits(realm, most));
      }
      format.setGroupingUsed(grouping == UNDEFINED || toBoolean(grouping));
    }
    if (number instanceof Double value && Double.isFinite(value) && value != 0) {
      // What is rounded is the decimal that the number prints as, not its binary value.
      return format.format(new BigDecimal(NumberPrinter.print(value)));
    }
    return format.format(number);
  }

  private static int fractionDigits(Realm realm, Object option) {
    double digits = toNumber(realm, option);
    if (!(digits >= 0 && digits <= MAX_FRACTION_DIGITS)) {
      throw realm.rangeError("Fraction digits must be between 0 and " + MAX_FRACTION_DIGITS);
    }
    return (int) digits;
  }
}
