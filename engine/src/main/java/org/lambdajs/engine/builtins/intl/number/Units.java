package org.lambdajs.engine.builtins.intl.number;

import com.ibm.icu.util.MeasureUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The units of measure that scripts may name. #sec-measurement-unit-identifiers */
public final class Units {
  /** In order. */
  public static final List<String> SIMPLE =
      List.of(
          """
          acre bit byte celsius centimeter day degree fahrenheit fluid-ounce foot gallon gigabit \
          gigabyte gram hectare hour inch kilobit kilobyte kilogram kilometer liter megabit \
          megabyte meter microsecond mile mile-scandinavian milliliter millimeter millisecond \
          minute month nanosecond ounce percent petabyte pound second stone terabit terabyte week \
          yard year\
          """
              .split(" "));

  private static final String PER = "-per-";

  private Units() {}

  static boolean isWellFormed(String unit) {
    int per = unit.indexOf(PER);
    return per < 0
        ? SIMPLE.contains(unit)
        : SIMPLE.contains(unit.substring(0, per))
            && SIMPLE.contains(unit.substring(per + PER.length()));
  }

  static MeasureUnit numerator(String unit) {
    int per = unit.indexOf(PER);
    return MeasureUnit.forIdentifier(per < 0 ? unit : unit.substring(0, per));
  }

  static @Nullable MeasureUnit denominator(String unit) {
    int per = unit.indexOf(PER);
    return per < 0 ? null : MeasureUnit.forIdentifier(unit.substring(per + PER.length()));
  }
}
