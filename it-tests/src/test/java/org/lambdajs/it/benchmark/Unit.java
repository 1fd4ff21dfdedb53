package org.lambdajs.it.benchmark;

/** How to show what a worker reports, which is nanoseconds, bytes or a factor. */
enum Unit {
  MILLISECONDS("ms", 1e6),
  MICROSECONDS("us", 1e3),
  BYTES("bytes", 1),
  KILOBYTES("KB", 1024),
  RATIO("times a reused formatter", 1),
  OVER_LIVE("times the time on live values", 1),
  // Only for these two is more better.
  HEAD_START("times faster than the preamble", 1),
  SPEED_UP("times one thread's throughput", 1);

  final String symbol;
  final double divisor;

  Unit(String symbol, double divisor) {
    this.symbol = symbol;
    this.divisor = divisor;
  }
}
