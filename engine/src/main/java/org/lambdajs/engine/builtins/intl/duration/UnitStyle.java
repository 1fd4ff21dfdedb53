package org.lambdajs.engine.builtins.intl.duration;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.temporal.iso.Unit;

/** How one unit of a duration is shown. */
record UnitStyle(Unit unit, String style, boolean isAlwaysShown) {
  private static final String NUMERIC = "numeric";
  private static final String TWO_DIGIT = "2-digit";

  /** #sec-getdurationunitoptions; {@code larger} is the style of the unit before it. */
  static UnitStyle read(Options options, Unit unit, String base, @Nullable UnitStyle larger) {
    boolean isOnClock = !unit.isDate() && !isBelowSeconds(unit);
    boolean followsFigures = larger != null && larger.isInFigures();
    String style =
        unit.isDate()
            ? options.optional(unit.plural, "long", "short", "narrow")
            : isOnClock
                ? options.optional(unit.plural, "long", "short", "narrow", NUMERIC, TWO_DIGIT)
                : options.optional(unit.plural, "long", "short", "narrow", NUMERIC);
    boolean isUsuallyShown = true;
    if (style == null) {
      boolean isDigital = base.equals("digital");
      isUsuallyShown = isOnClock && (isDigital || followsFigures);
      style = isDigital && unit.isDate() ? "short" : isDigital || followsFigures ? NUMERIC : base;
    }
    boolean isFraction = isBelowSeconds(unit) && style.equals(NUMERIC);
    String display = options.optional(unit.plural + "Display", "auto", "always");
    boolean isAlwaysShown =
        display == null ? isUsuallyShown && !isFraction : display.equals("always");
    if (isFraction && isAlwaysShown) {
      throw options.realm().rangeError("Numeric " + unit.plural + " can't be shown always");
    }
    if (followsFigures && !style.equals(NUMERIC) && !style.equals(TWO_DIGIT)) {
      throw options.realm().rangeError("After a numeric unit, " + unit.plural + " must be numeric");
    }
    return new UnitStyle(unit, isOnClock && followsFigures ? TWO_DIGIT : style, isAlwaysShown);
  }

  private static boolean isBelowSeconds(Unit unit) {
    return Unit.SECOND.isLargerThan(unit);
  }

  boolean isInFigures() {
    return style.equals(NUMERIC) || hasTwoDigits();
  }

  boolean hasTwoDigits() {
    return style.equals(TWO_DIGIT);
  }

  /** Whether it is shown as decimals of a larger unit. */
  boolean isFraction() {
    return isBelowSeconds(unit) && isInFigures();
  }
}
