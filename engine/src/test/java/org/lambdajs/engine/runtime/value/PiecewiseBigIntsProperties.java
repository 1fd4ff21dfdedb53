package org.lambdajs.engine.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.lambdajs.engine.runtime.Progress;

class PiecewiseBigIntsProperties {
  private final PiecewiseBigInts pieces = new PiecewiseBigInts(Progress.UNWATCHED);

  @Provide
  Arbitrary<BigInteger> large() {
    return Combinators.combine(
            Arbitraries.of(3, 70, 1_025, 32_768, 32_769, 40_000, 70_000, 120_000),
            Arbitraries.of("random", "ones", "power"),
            Arbitraries.longs())
        .as(
            (bits, form, seed) -> {
              BigInteger power = BigInteger.ONE.shiftLeft(bits);
              BigInteger value =
                  switch (form) {
                    case "random" -> new BigInteger(bits, new Random(seed)).add(BigInteger.ONE);
                    case "ones" -> power.subtract(BigInteger.ONE);
                    default -> power;
                  };
              return seed % 2 == 0 ? value : value.negate();
            });
  }

  @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
  void productsAndQuotientsAreTheJdks(
      @ForAll("large") BigInteger a, @ForAll("large") BigInteger b) {
    assertThat(pieces.multiply(a, b)).isEqualTo(a.multiply(b));
    assertThat(pieces.divide(a, b)).isEqualTo(a.divideAndRemainder(b));
    assertThat(pieces.divide(a.multiply(b), b)).containsExactly(a, BigInteger.ZERO);
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void digitsAreTheJdks(
      @ForAll("large") BigInteger value, @ForAll @IntRange(min = 2, max = 36) int radix) {
    assertThat(pieces.print(value, radix)).isEqualTo(value.toString(radix));
    assertThat(pieces.parse(value.abs().toString(radix), radix)).isEqualTo(value.abs());
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void powersAreTheJdks(
      @ForAll @IntRange(min = -10, max = 10) int base,
      @ForAll @IntRange(max = 40_000) int exponent) {
    BigInteger power = BigInteger.valueOf(base).pow(exponent);
    assertThat(pieces.power(BigInteger.valueOf(base), exponent)).isEqualTo(power);
    assertThat(pieces.print(power, 10)).isEqualTo(power.toString());
  }
}
