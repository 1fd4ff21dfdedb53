package org.lambdajs.examples.shop;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.springframework.stereotype.Component;

@Component
public class Catalog {
  private static final Map<String, Integer> CENTS = Map.of("tea", 450, "coffee", 890);

  public boolean has(String product) {
    return CENTS.containsKey(product);
  }

  public int centsFor(String product) {
    return requireNonNull(CENTS.get(product), product);
  }
}
