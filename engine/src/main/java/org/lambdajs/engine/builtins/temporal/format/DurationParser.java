package org.lambdajs.engine.builtins.temporal.format;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Unit;

/** #sec-temporal-parsetemporaldurationstring */
public final class DurationParser {
  /** The letter of each unit from years to seconds. */
  private static final String DESIGNATORS = "YMWDHMS";

  private static final int FIRST_TIME_UNIT = 4;

  private final Cursor in;
  private final double[] fields = new double[Unit.ALL.size()];

  private DurationParser(String text) {
    in = new Cursor(text);
  }

  /** A number for each {@link Unit}, or null if the text is no duration. */
  public static double @Nullable [] parse(String text) {
    DurationParser parser = new DurationParser(text);
    return parser.read() ? parser.fields : null;
  }

  private boolean read() {
    boolean negative = in.eatMinus();
    if (!in.eatEitherCase('P') || in.atEnd() || !readUnits(0, FIRST_TIME_UNIT)) {
      return false;
    }
    if (in.eatEitherCase('T')
        && (!in.atDigit() || !readUnits(FIRST_TIME_UNIT, DESIGNATORS.length()))) {
      return false;
    }
    for (int i = 0; negative && i < fields.length; i++) {
      fields[i] = -fields[i];
    }
    return in.atEnd();
  }

  private boolean readUnits(int first, int end) {
    for (int unit = first; in.atDigit(); unit++) {
      // Exact up to 2^53, and no unit here may be larger.
      double whole = 0;
      while (in.atDigit()) {
        whole = whole * 10 + in.number(1, 0, 9);
      }
      boolean hasFraction = first == FIRST_TIME_UNIT && in.atFraction();
      int billionths = hasFraction ? in.fraction() : 0;
      while (unit < end && !in.eatEitherCase(DESIGNATORS.charAt(unit))) {
        unit++;
      }
      if (unit == end || billionths == Cursor.NONE) {
        return false;
      }
      fields[unit] = whole;
      if (hasFraction) {
        spread(unit, billionths);
        break;
      }
    }
    return true;
  }

  private void spread(int unit, int billionths) {
    long nanos = Unit.ALL.get(unit).nanos / Nanos.PER_SECOND * billionths;
    for (Unit smaller : Unit.ALL.subList(unit + 1, fields.length)) {
      long count = nanos / smaller.nanos;
      fields[smaller.ordinal()] = count;
      nanos %= smaller.nanos;
    }
  }
}
