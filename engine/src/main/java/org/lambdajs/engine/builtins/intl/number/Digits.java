package org.lambdajs.engine.builtins.intl.number;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import com.ibm.icu.number.FractionPrecision;
import com.ibm.icu.number.IntegerWidth;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.runtime.Realm;

/** How many digits a number shows and how it is rounded. A span that is not in use is null. */
record Digits(
    int integer,
    @Nullable Span fraction,
    @Nullable Span significant,
    int increment,
    String mode,
    String priority,
    String trailingZeros) {
  private static final int MAX_SIGNIFICANT = 21;
  private static final int MAX_FRACTION = 100;
  private static final int ABSENT = -1;
  private static final List<Integer> INCREMENTS =
      List.of(1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000);
  private static final String[] MODES = {
    "halfExpand",
    "ceil",
    "floor",
    "expand",
    "trunc",
    "halfCeil",
    "halfFloor",
    "halfTrunc",
    "halfEven"
  };

  /** The least and the most digits. */
  record Span(int least, int most) {}

  /** #sec-setnfdigitoptions */
  static Digits read(Options options, Span usualFraction, boolean isCompact) {
    Realm realm = options.realm();
    int integer = options.number("minimumIntegerDigits", 1, MAX_SIGNIFICANT, 1);
    Object minFraction = options.raw("minimumFractionDigits");
    Object maxFraction = options.raw("maximumFractionDigits");
    Object minSignificant = options.raw("minimumSignificantDigits");
    Object maxSignificant = options.raw("maximumSignificantDigits");
    int increment = options.number("roundingIncrement", 1, Collections.max(INCREMENTS), 1);
    if (!INCREMENTS.contains(increment)) {
      throw realm.rangeError("The option roundingIncrement must be one of " + INCREMENTS);
    }
    String mode = options.choice("roundingMode", MODES);
    String priority = options.choice("roundingPriority", "auto", "morePrecision", "lessPrecision");
    String trailingZeros = options.choice("trailingZeroDisplay", "auto", "stripIfInteger");

    boolean hasSignificant = minSignificant != UNDEFINED || maxSignificant != UNDEFINED;
    boolean hasFraction = minFraction != UNDEFINED || maxFraction != UNDEFINED;
    boolean usesBoth = !priority.equals("auto");
    options.note(hasSignificant);
    options.note(hasFraction);
    Span significant = null;
    Span fraction = null;
    if (usesBoth || hasSignificant) {
      significant = readSignificant(options, minSignificant, maxSignificant);
    }
    if (usesBoth || (!hasSignificant && (hasFraction || !isCompact))) {
      Span usual =
          increment == 1 ? usualFraction : new Span(usualFraction.least, usualFraction.least);
      fraction = readFraction(options, minFraction, maxFraction, usual);
    }
    if (significant == null && fraction == null) {
      fraction = new Span(0, 0);
      significant = new Span(1, 2);
      priority = "morePrecision";
    }
    if (increment != 1) {
      if (significant != null || fraction == null) {
        throw realm.typeError("The option roundingIncrement works only with fraction digits");
      }
      if (fraction.least != fraction.most) {
        throw realm.rangeError("The option roundingIncrement needs a fixed number of digits");
      }
    }
    return new Digits(integer, fraction, significant, increment, mode, priority, trailingZeros);
  }

  private static Span readSignificant(Options options, Object min, Object max) {
    int least = options.number("minimumSignificantDigits", min, 1, MAX_SIGNIFICANT, 1);
    return new Span(
        least,
        options.number("maximumSignificantDigits", max, least, MAX_SIGNIFICANT, MAX_SIGNIFICANT));
  }

  private static Span readFraction(Options options, Object min, Object max, Span usual) {
    int least = options.number("minimumFractionDigits", min, 0, MAX_FRACTION, ABSENT);
    int most = options.number("maximumFractionDigits", max, 0, MAX_FRACTION, ABSENT);
    if (least == ABSENT) {
      return most == ABSENT ? usual : new Span(Math.min(usual.least, most), most);
    }
    if (most == ABSENT) {
      return new Span(least, Math.max(usual.most, least));
    }
    if (least > most) {
      throw options.realm().rangeError("minimumFractionDigits exceeds maximumFractionDigits");
    }
    return new Span(least, most);
  }

  /** Whether it has a mode that ICU4J lacks, and so needs another for negative numbers. */
  boolean dependsOnSign() {
    return mode.equals("halfCeil") || mode.equals("halfFloor");
  }

  UnlocalizedNumberFormatter applyTo(UnlocalizedNumberFormatter formatter, boolean forNegative) {
    Precision precision = precision();
    if (trailingZeros.equals("stripIfInteger")) {
      precision = precision.trailingZeroDisplay(NumberFormatter.TrailingZeroDisplay.HIDE_IF_WHOLE);
    }
    return formatter
        .integerWidth(IntegerWidth.zeroFillTo(integer))
        .precision(precision)
        .roundingMode(roundingMode(forNegative));
  }

  private Precision precision() {
    if (fraction == null) {
      Span only = requireNonNull(significant);
      return Precision.minMaxSignificantDigits(only.least, only.most);
    }
    if (increment != 1) {
      return Precision.increment(BigDecimal.valueOf(increment, fraction.most));
    }
    FractionPrecision places = Precision.minMaxFraction(fraction.least, fraction.most);
    if (significant == null) {
      return places;
    }
    return places.withSignificantDigits(
        significant.least,
        significant.most,
        priority.equals("morePrecision")
            ? NumberFormatter.RoundingPriority.RELAXED
            : NumberFormatter.RoundingPriority.STRICT);
  }

  private RoundingMode roundingMode(boolean forNegative) {
    return switch (mode) {
      case "ceil" -> RoundingMode.CEILING;
      case "floor" -> RoundingMode.FLOOR;
      case "expand" -> RoundingMode.UP;
      case "trunc" -> RoundingMode.DOWN;
      case "halfCeil" -> forNegative ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP;
      case "halfFloor" -> forNegative ? RoundingMode.HALF_UP : RoundingMode.HALF_DOWN;
      case "halfTrunc" -> RoundingMode.HALF_DOWN;
      case "halfEven" -> RoundingMode.HALF_EVEN;
      default -> RoundingMode.HALF_UP;
    };
  }

  void reportCounts(Report report) {
    report.add("minimumIntegerDigits", integer);
    if (fraction != null) {
      report.add("minimumFractionDigits", fraction.least);
      report.add("maximumFractionDigits", fraction.most);
    }
    if (significant != null) {
      report.add("minimumSignificantDigits", significant.least);
      report.add("maximumSignificantDigits", significant.most);
    }
  }

  void reportRounding(Report report) {
    report
        .add("roundingIncrement", increment)
        .add("roundingMode", mode)
        .add("roundingPriority", priority)
        .add("trailingZeroDisplay", trailingZeros);
  }
}
