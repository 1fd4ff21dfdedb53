package org.lambdajs.examples.shop;

/** Implemented by {@code scripts/pricing.js}. */
public interface Pricing {
  Quote quote(String product, int quantity);

  /** All in cents. */
  record Quote(long subtotal, long discount, long total) {}
}
