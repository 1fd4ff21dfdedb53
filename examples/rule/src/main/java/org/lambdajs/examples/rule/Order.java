package org.lambdajs.examples.rule;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the rule gets as {@code order}. */
public record Order(Tier tier, List<Line> lines, @Nullable String coupon) {
  /** How good a customer is. */
  public enum Tier {
    BASIC,
    GOLD
  }

  /** Some items of one kind. */
  public record Line(String sku, int quantity, int cents) {}
}
