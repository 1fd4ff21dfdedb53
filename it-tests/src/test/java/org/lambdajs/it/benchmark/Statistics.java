package org.lambdajs.it.benchmark;

import java.util.List;

/** The averages of a report. Each needs at least one value. */
final class Statistics {
  private Statistics() {}

  static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
