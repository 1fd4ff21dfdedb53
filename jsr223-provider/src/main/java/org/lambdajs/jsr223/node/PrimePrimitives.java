package org.lambdajs.jsr223.node;

import java.math.BigInteger;
import java.util.Map;
import java.util.stream.IntStream;

/** Arithmetic for primes and Diffie-Hellman. A number is its unsigned bytes, the highest first. */
final class PrimePrimitives {
  static final Map<String, Primitives.Body> ALL =
      Map.of(
          "power",
          ProviderCall.guarded(PrimePrimitives::power),
          "isPrime",
          PrimePrimitives::isPrime);

  /** One power can't be stopped, and takes about a second at this size. */
  private static final int MAX_BITS = 16_384;

  /** A composite passes with a chance of 2 to the minus this. */
  private static final int CERTAINTY = 128;

  /** The JDK's whole test, most of which is its Lucas sequence, costs about so many powers. */
  private static final int POWERS_PER_TEST = 60;

  private static final int[] SMALL_PRIMES =
      IntStream.range(2, 2000)
          .filter(n -> IntStream.rangeClosed(2, (int) Math.sqrt(n)).allMatch(d -> n % d != 0))
          .toArray();

  private PrimePrimitives() {}

  private static BigInteger number(Call call, int index) {
    BigInteger number = new BigInteger(1, call.bytes(index));
    if (number.bitLength() > MAX_BITS) {
      throw call.error(
          "ERR_OSSL_BN_BIGNUM_TOO_LONG", "A number can't have more than " + MAX_BITS + " bits");
    }
    return number;
  }

  private static long workOfPower(BigInteger exponent, BigInteger modulus) {
    long words = modulus.bitLength() / Long.SIZE + 4L;
    return words * words * (exponent.bitLength() + 1) / 8;
  }

  /** Takes the base, the exponent and the modulus. The result may start with a zero. */
  private static Object power(Call call) {
    BigInteger exponent = number(call, 1);
    BigInteger modulus = number(call, 2);
    call.realm().agent.chargeUnstoppable(workOfPower(exponent, modulus));
    return call.wrap(number(call, 0).modPow(exponent, modulus).toByteArray());
  }

  /** Takes a number, and whether half of it must be prime too. The cheapest tests come first. */
  private static Object isPrime(Call call) {
    BigInteger number = number(call, 0);
    BigInteger half = number.shiftRight(1);
    boolean mustBeSafe = call.flag(1);
    if (number.bitLength() > Integer.SIZE) {
      for (int prime : SMALL_PRIMES) {
        call.realm().agent.charge(number.bitLength() / Long.SIZE + 4);
        int remainder = number.remainder(BigInteger.valueOf(prime)).intValue();
        if (remainder == 0 || (mustBeSafe && prime > 2 && remainder == 1)) {
          return false;
        }
      }
      if (!passesFermat(call, number) || (mustBeSafe && !passesFermat(call, half))) {
        return false;
      }
    }
    return passesFullTest(call, number) && (!mustBeSafe || passesFullTest(call, half));
  }

  private static boolean passesFermat(Call call, BigInteger number) {
    call.realm().agent.chargeUnstoppable(workOfPower(number, number));
    return BigInteger.TWO.modPow(number, number).equals(BigInteger.TWO);
  }

  private static boolean passesFullTest(Call call, BigInteger number) {
    call.realm().agent.chargeUnstoppable(POWERS_PER_TEST * workOfPower(number, number));
    return number.isProbablePrime(CERTAINTY);
  }
}
