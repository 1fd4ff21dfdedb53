package org.lambdajs.engine.builtins.date;

import org.lambdajs.engine.runtime.Realm;

/** #sec-date-time-string-format. A field that is wrong is NaN, and so is then the result. */
final class IsoDateParser {
  private IsoDateParser() {}

  static double parse(Realm realm, String text) {
    DateScanner in = new DateScanner(text);
    double year = year(in);
    double month = in.skip('-') ? in.number(2, 1, 12) - 1 : 0;
    double day = in.skip('-') ? in.number(2, 1, 31) : 1;
    double midnight = TimeValues.join(year, month, day, 0, 0, 0, 0);
    if (!in.skip('T') && !in.skip('t')) {
      return in.atEnd() ? midnight : Double.NaN;
    }
    double time = midnight + timeOfDay(in);
    if (in.atEnd()) {
      return HostZone.toUtc(realm, time);
    }
    double offset = in.skip('Z') || in.skip('z') ? 0 : offset(in);
    return in.atEnd() ? time - offset : Double.NaN;
  }

  private static double year(DateScanner in) {
    int sign = in.sign();
    if (sign == 0) {
      return in.number(4, 0, Integer.MAX_VALUE);
    }
    return sign * in.number(6, sign < 0 ? 1 : 0, Integer.MAX_VALUE);
  }

  private static double timeOfDay(DateScanner in) {
    double time = in.number(2, 0, 24) * TimeValues.HOUR;
    time += in.skip(':') ? in.number(2, 0, 59) * TimeValues.MINUTE : Double.NaN;
    if (in.skip(':')) {
      time += in.number(2, 0, 59) * TimeValues.SECOND;
      time += in.skip('.') ? in.milliseconds() : 0;
    }
    return time <= TimeValues.DAY ? time : Double.NaN;
  }

  /** Also without the colon, as Java and many servers write it. */
  private static double offset(DateScanner in) {
    int sign = in.sign();
    double packed =
        in.digitsAhead() == 4
            ? in.number(4, 0, 2359)
            : in.number(2, 0, 23) * 100 + (in.skip(':') ? in.number(2, 0, 59) : Double.NaN);
    if (sign == 0 || packed % 100 > 59) {
      return Double.NaN;
    }
    return sign * (Math.floor(packed / 100) * TimeValues.HOUR + packed % 100 * TimeValues.MINUTE);
  }
}
