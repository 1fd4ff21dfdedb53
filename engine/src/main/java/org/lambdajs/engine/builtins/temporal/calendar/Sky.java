package org.lambdajs.engine.builtins.temporal.calendar;

import org.lambdajs.engine.builtins.temporal.iso.Nanos;

/**
 * When the moon is new and when the sun enters a sign, in days of universal time since 1970. The
 * series are Meeus's for the moon and Bretagnon and Simon's for the sun. They diverge far from the
 * present, where mean motions take over.
 */
final class Sky {
  private static final double YEAR = 365.2425;
  private static final double CENTURY = 36_525;
  private static final double MONTH = 29.530588861;
  private static final double NOON_2000 = 10_957.5;
  private static final double FIRST_MOON_OF_2000 = 10_962.59766;
  private static final double SOLSTICE_2000 = 11_312.57;
  private static final double SERIES_CENTURIES = 20;

  /** Days, then the multiples of the sun's anomaly, the moon's anomaly and the moon's latitude. */
  private static final double[][] MOON_TERMS = {
    {-0.40720, 0, 1, 0}, {0.17241, 1, 0, 0}, {0.01608, 0, 2, 0}, {0.01039, 0, 0, 2},
    {0.00739, -1, 1, 0}, {-0.00514, 1, 1, 0}, {0.00208, 2, 0, 0}, {-0.00111, 0, 1, -2},
    {-0.00057, 0, 1, 2}, {0.00056, 1, 2, 0}, {-0.00042, 0, 3, 0}, {0.00042, 1, 0, 2},
    {0.00038, 1, 0, -2}, {-0.00024, -1, 2, 0}, {-0.00007, 2, 1, 0}, {0.00004, 0, 2, -2},
    {0.00004, 3, 0, 0}, {0.00003, 1, 1, -2}, {0.00003, 0, 2, 2}, {-0.00003, 1, 1, 2},
    {0.00003, -1, 1, 2}, {-0.00002, -1, 1, -2}, {-0.00002, 1, 3, 0}, {0.00002, 0, 4, 0}
  };

  /** The node and the planets: millionths of a day, phase, and degrees a month. */
  private static final double[][] MOON_DISTURBANCES = {
    {-170, 124.77, -1.563756}, {325, 299.77, 0.107408}, {165, 251.88, 0.016321},
    {164, 251.83, 26.651886}, {126, 349.42, 36.412478}, {110, 84.66, 18.206239},
    {62, 141.74, 53.303771}, {60, 207.14, 2.453732}, {56, 154.84, 7.306860},
    {47, 34.52, 27.261239}, {42, 207.19, 0.121824}, {40, 291.34, 1.844379},
    {37, 161.72, 24.198154}, {35, 239.56, 25.513099}, {23, 331.55, 3.592518}
  };

  /** Ten-millionths of a radian, phase, and degrees a century. */
  private static final double[][] SUN_TERMS = {
    {403406, 270.54861, 0.9287892}, {195207, 340.19128, 35999.1376958},
    {119433, 63.91854, 35999.4089666}, {112392, 331.2622, 35998.7287385},
    {3891, 317.843, 71998.20261}, {2819, 86.631, 71998.4403},
    {1721, 240.052, 36000.35726}, {660, 310.26, 71997.4812},
    {350, 247.23, 32964.4678}, {334, 260.87, -19.441},
    {314, 297.82, 445267.1117}, {268, 343.14, 45036.884},
    {242, 166.79, 3.1008}, {234, 81.53, 22518.4434},
    {158, 3.5, -19.9739}, {132, 132.75, 65928.9345},
    {129, 182.95, 9038.0293}, {114, 162.03, 3034.7684},
    {99, 29.8, 33718.148}, {93, 266.4, 3034.448},
    {86, 249.2, -2280.773}, {78, 157.6, 29929.992},
    {72, 257.8, 31556.493}, {68, 185.1, 149.588},
    {64, 69.9, 9037.75}, {46, 8, 107997.405},
    {38, 197.1, -4444.176}, {37, 250.4, 151.771}
  };

  /** The seconds by which the earth's rotation lagged in 1900, 1910 and so on. */
  private static final int[] MEASURED_LAG = {-3, 10, 21, 24, 24, 29, 33, 40, 51, 57, 64, 66, 69};

  private Sky() {}

  /** The number of a new moon within about half a month of the day. */
  static long moonNear(long day) {
    return Math.round((day - FIRST_MOON_OF_2000) / MONTH);
  }

  /** Moon 0 is the first of the year 2000. */
  static double newMoon(long moon) {
    double moment = FIRST_MOON_OF_2000 + MONTH * moon;
    double time = centuries(moment);
    if (Math.abs(time) > SERIES_CENTURIES) {
      return moment;
    }
    double square = time * time;
    double sunAnomaly = 2.5534 + 29.1053567 * moon;
    double moonAnomaly = 201.5643 + 385.81693528 * moon + 0.0107582 * square;
    double latitude = 160.7108 + 390.67050284 * moon - 0.0016118 * square;
    double eccentricity = 1 - 0.002516 * time;
    for (double[] term : MOON_TERMS) {
      double size = term[1] == 0 ? term[0] : term[0] * eccentricity;
      moment += size * sin(term[1] * sunAnomaly + term[2] * moonAnomaly + term[3] * latitude);
    }
    moment += 0.00015437 * square + sum(MOON_DISTURBANCES, moon) / 1e6;
    return toUniversal(moment);
  }

  /** When the sun is so many signs of 30 degrees past the winter solstice of the year. */
  static double signEntry(int year, int signs) {
    double moment = SOLSTICE_2000 + YEAR * (year - 2000 + signs / 12.0);
    if (Math.abs(centuries(moment)) > SERIES_CENTURIES) {
      return moment;
    }
    // The sun's speed is within 4% of its mean, so each pass gains more than a digit.
    for (int pass = 0; pass < 4; pass++) {
      moment += Math.IEEEremainder(270 + 30 * signs - sunLongitude(moment), 360) * YEAR / 360;
    }
    return toUniversal(moment);
  }

  private static double sunLongitude(double moment) {
    double time = centuries(moment);
    double aberration = 0.0000974 * sin(267.63 + 35999.01848 * time) - 0.005575;
    double nutation =
        -0.004778 * sin(124.9 - 1934.134 * time) - 0.0003667 * sin(201.11 + 72001.5377 * time);
    double mean = 282.7771834 + 36000.76953744 * time;
    return mean + Math.toDegrees(sum(SUN_TERMS, time) / 1e7) + aberration + nutation;
  }

  private static double toUniversal(double moment) {
    double year = 2000 + centuries(moment) * 100;
    double lag;
    if (year < 1900 || year >= 2100) {
      double since1820 = (year - 1820) / 100;
      lag = 32 * since1820 * since1820 - 20;
    } else if (year >= 2020) {
      lag = MEASURED_LAG[MEASURED_LAG.length - 1] + 2 * (year - 2020);
    } else {
      int decade = (int) (year - 1900) / 10;
      lag =
          MEASURED_LAG[decade]
              + (MEASURED_LAG[decade + 1] - MEASURED_LAG[decade]) * (year % 10) / 10;
    }
    return moment - lag / Nanos.SECONDS_PER_DAY;
  }

  private static double centuries(double moment) {
    return (moment - NOON_2000) / CENTURY;
  }

  private static double sum(double[][] waves, double time) {
    double sum = 0;
    for (double[] wave : waves) {
      sum += wave[0] * sin(wave[1] + wave[2] * time);
    }
    return sum;
  }

  /** Strict, so that every JVM finds the same days. */
  private static double sin(double degrees) {
    return StrictMath.sin(Math.toRadians(degrees));
  }
}
