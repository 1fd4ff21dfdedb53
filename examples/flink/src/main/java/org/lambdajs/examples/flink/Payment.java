package org.lambdajs.examples.flink;

import java.util.List;

public record Payment(long id, String country, int cents) {
  private static final List<String> COUNTRIES = List.of("NO", "DE", "JP");

  /** Made-up data, the same for the same id. */
  static Payment sample(long id) {
    return new Payment(
        id, COUNTRIES.get((int) (id % COUNTRIES.size())), (int) (id * 7919 % 50_000));
  }
}
