package org.lambdajs.jsr223.node;

import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.ECPrivateKey;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPublicKeySpec;
import java.security.spec.EllipticCurve;
import javax.crypto.KeyAgreement;

/** The points of the NIST curves that the JDK can use but has no method to find. */
final class Curves {
  private static final byte EVEN = 2;
  private static final byte ODD = 3;
  private static final byte UNCOMPRESSED = 4;

  private Curves() {}

  /** The key for a point in either encoding, which must be on the curve. */
  static PublicKey decode(String curve, byte[] point) throws GeneralSecurityException {
    AlgorithmParameters named = AlgorithmParameters.getInstance("EC");
    named.init(new ECGenParameterSpec(curve));
    ECParameterSpec spec = named.getParameterSpec(ECParameterSpec.class);
    int size = (spec.getCurve().getField().getFieldSize() + 7) / 8;
    boolean isWhole = point.length == 1 + 2 * size && point[0] == UNCOMPRESSED;
    if (!isWhole && !(point.length == 1 + size && (point[0] == EVEN || point[0] == ODD))) {
      throw new InvalidKeyException("the bytes are no point of " + curve);
    }
    BigInteger x = new BigInteger(1, point, 1, size);
    ECPoint found = pointAt(spec, x, isWhole ? (point[2 * size] & 1) != 0 : point[0] == ODD);
    if (isWhole && !found.getAffineY().equals(new BigInteger(1, point, 1 + size, size))) {
      throw new InvalidKeyException("the point is not on the curve");
    }
    return keyAt(spec, found);
  }

  /** An agreement with the generator gives the x of the key, and a signature tells which y. */
  static PublicKey publicKeyOf(ECPrivateKey key) throws GeneralSecurityException {
    ECParameterSpec spec = key.getParams();
    if (key.getS().signum() <= 0 || key.getS().compareTo(spec.getOrder()) >= 0) {
      throw new InvalidKeyException("the private key is out of the curve's range");
    }
    KeyAgreement agreement = KeyAgreement.getInstance("ECDH");
    agreement.init(key);
    agreement.doPhase(keyAt(spec, spec.getGenerator()), true);
    BigInteger x = new BigInteger(1, agreement.generateSecret());
    Signature signature = Signature.getInstance("SHA256withECDSA");
    signature.initSign(key);
    byte[] proof = signature.sign();
    PublicKey even = keyAt(spec, pointAt(spec, x, false));
    signature.initVerify(even);
    return signature.verify(proof) ? even : keyAt(spec, pointAt(spec, x, true));
  }

  private static PublicKey keyAt(ECParameterSpec spec, ECPoint point)
      throws GeneralSecurityException {
    return KeyFactory.getInstance("EC").generatePublic(new ECPublicKeySpec(point, spec));
  }

  /** The primes of these curves are 3 modulo 4, so one power is a square root. */
  private static ECPoint pointAt(ECParameterSpec spec, BigInteger x, boolean isOdd)
      throws InvalidKeyException {
    EllipticCurve curve = spec.getCurve();
    BigInteger prime = ((ECFieldFp) curve.getField()).getP();
    BigInteger square = x.pow(3).add(curve.getA().multiply(x)).add(curve.getB()).mod(prime);
    BigInteger y = square.modPow(prime.add(BigInteger.ONE).shiftRight(2), prime);
    if (x.compareTo(prime) >= 0 || !y.pow(2).mod(prime).equals(square)) {
      throw new InvalidKeyException("the point is not on the curve");
    }
    return new ECPoint(x, y.testBit(0) == isOdd ? y : prime.subtract(y));
  }
}
