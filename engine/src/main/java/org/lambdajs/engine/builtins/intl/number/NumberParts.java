package org.lambdajs.engine.builtins.intl.number;

import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.NumberFormat;
import java.text.Format;
import java.util.List;
import java.util.Map;
import org.lambdajs.engine.builtins.intl.service.FieldRuns;
import org.lambdajs.engine.builtins.intl.service.Part;

/** Names the pieces of a formatted number. */
public final class NumberParts {
  private static final String SIGN = "minusSign";
  private static final String INTEGER = "integer";
  private static final Map<Format.Field, String> TYPES =
      Map.ofEntries(
          Map.entry(NumberFormat.Field.SIGN, SIGN),
          Map.entry(NumberFormat.Field.INTEGER, INTEGER),
          Map.entry(NumberFormat.Field.GROUPING_SEPARATOR, "group"),
          Map.entry(NumberFormat.Field.DECIMAL_SEPARATOR, "decimal"),
          Map.entry(NumberFormat.Field.FRACTION, "fraction"),
          Map.entry(NumberFormat.Field.EXPONENT_SYMBOL, "exponentSeparator"),
          Map.entry(NumberFormat.Field.EXPONENT_SIGN, "exponentMinusSign"),
          Map.entry(NumberFormat.Field.EXPONENT, "exponentInteger"),
          Map.entry(NumberFormat.Field.PERCENT, "percentSign"),
          Map.entry(NumberFormat.Field.CURRENCY, "currency"),
          Map.entry(NumberFormat.Field.MEASURE_UNIT, "unit"),
          Map.entry(NumberFormat.Field.COMPACT, "compact"),
          Map.entry(NumberFormat.Field.APPROXIMATELY_SIGN, "approximatelySign"));

  private NumberParts() {}

  /** For text that shows no sign, or a minus sign, and only finite numbers. */
  public static List<Part> of(FormattedValue value) {
    return FieldRuns.cut(value, false, TYPES::get);
  }

  /** Takes the amount, or the two ends of a range. */
  static List<Part> of(FormattedValue value, boolean hasUnit, Number... amounts) {
    List<Part> parts = FieldRuns.cut(value, amounts.length > 1, TYPES::get);
    parts.replaceAll(
        part -> {
          Number amount = amounts["endRange".equals(part.label()) ? 1 : 0];
          return new Part(refine(part.type(), amount, hasUnit), part.value(), part.label());
        });
    return parts;
  }

  static boolean isLostNumber(Part part) {
    return part.type().equals(Part.LITERAL)
        && part.value().codePoints().anyMatch(Character::isDigit);
  }

  private static String refine(String type, Number amount, boolean hasUnit) {
    if (type.equals(SIGN)) {
      return Amounts.isNegative(amount) || amount.equals(-0.0) ? SIGN : "plusSign";
    }
    if (type.equals(INTEGER) && !Amounts.isFinite(amount)) {
      return Amounts.isNaN(amount) ? "nan" : "infinity";
    }
    return hasUnit && type.equals("percentSign") ? "unit" : type;
  }
}
