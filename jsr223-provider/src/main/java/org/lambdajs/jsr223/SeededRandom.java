package org.lambdajs.jsr223;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** {@code Math.random} under {@code lambdajs.randomSeed}. A copy goes on from the same place. */
final class SeededRandom {
  private final long seed;
  private long draws;
  private @Nullable SplittableRandom generator;

  SeededRandom(long seed, long draws) {
    this.seed = seed;
    this.draws = draws;
  }

  double next() {
    if (generator == null) {
      generator = new SplittableRandom(seed);
      for (long i = 0; i < draws; i++) {
        generator.nextDouble();
      }
    }
    draws++;
    return generator.nextDouble();
  }

  SeededRandom copy() {
    return new SeededRandom(seed, draws);
  }
}
