package org.lambdajs.jsr223.node;

import static org.lambdajs.jsr223.node.ProviderCall.guarded;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.RSAKey;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.PSSParameterSpec;
import java.security.spec.RSAKeyGenParameterSpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Map;
import java.util.function.Consumer;
import javax.crypto.Cipher;
import javax.crypto.KeyAgreement;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;

/**
 * What needs a pair of keys. The first argument is the JDK's name for their kind. A private key is
 * PKCS #8 and a public one is SPKI, both in DER.
 */
final class KeyPrimitives {
  static final Map<String, Primitives.Body> ALL =
      Map.of(
          "generate", guarded(KeyPrimitives::generate),
          "publicKeyOf", guarded(call -> call.wrap(publicKeyOf(call).getEncoded())),
          "publicKeyAt", guarded(KeyPrimitives::publicKeyAt),
          "sign", guarded(KeyPrimitives::sign),
          "verify", guarded(KeyPrimitives::verify),
          "isSignerOf", guarded(KeyPrimitives::isSignerOf),
          "rsa", guarded(KeyPrimitives::rsa),
          "agree", guarded(KeyPrimitives::agree));

  /** The units of work in one operation on a curve, or with a private RSA key of 1,024 bits. */
  private static final int OPERATION_WORK = 50_000;

  private static final int MAX_RSA_BITS = 16_384;

  private KeyPrimitives() {}

  private static long workFor(long rsaBits) {
    long kilobits = Math.min(rsaBits, MAX_RSA_BITS) / 1024 + 1;
    return OPERATION_WORK * kilobits * kilobits * kilobits / 8;
  }

  private static PrivateKey privateKey(Call call, int index) throws GeneralSecurityException {
    byte[] encoded = call.bytes(index);
    // The size of the modulus bounds the work only if no exponent is longer.
    if (encoded.length > MAX_RSA_BITS) {
      throw new InvalidKeyException("the key is too large");
    }
    PrivateKey key =
        KeyFactory.getInstance(call.text(0)).generatePrivate(new PKCS8EncodedKeySpec(encoded));
    call.realm()
        .agent
        .chargeUnstoppable(key instanceof RSAKey ? workFor(2L * encoded.length) : OPERATION_WORK);
    return key;
  }

  private static PublicKey publicKey(Call call, int index) throws GeneralSecurityException {
    call.realm().agent.chargeUnstoppable(OPERATION_WORK);
    return KeyFactory.getInstance(call.text(0))
        .generatePublic(new X509EncodedKeySpec(call.bytes(index)));
  }

  /** Takes the curve, or the bits and the exponent. Gives the private key. */
  private static Object generate(Call call) throws GeneralSecurityException {
    String kind = call.text(0);
    int bits = kind.equals("RSA") ? call.integer(1) : 0;
    AlgorithmParameterSpec spec =
        switch (kind) {
          case "RSA" -> new RSAKeyGenParameterSpec(bits, new BigInteger(call.text(2)));
          case "EC" -> new ECGenParameterSpec(call.text(1));
          default -> new NamedParameterSpec(kind);
        };
    call.realm().agent.charge(OPERATION_WORK);
    // The search for primes draws random bytes at each try, which is where a limit can stop it.
    KeyPair pair =
        pairFrom(
            kind,
            spec,
            bytes -> {
              call.realm().agent.charge(workFor(bits) / 2);
              CipherPrimitives.Entropy.SOURCE.nextBytes(bytes);
            });
    return call.wrap(pair.getPrivate().getEncoded());
  }

  private static KeyPair pairFrom(String kind, AlgorithmParameterSpec spec, Consumer<byte[]> source)
      throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance(kind);
    generator.initialize(
        spec,
        new SecureRandom() {
          @Override
          public void nextBytes(byte[] bytes) {
            source.accept(bytes);
          }
        });
    return generator.generateKeyPair();
  }

  /** The last bytes of an Edwards or Montgomery key are the random ones that it was made from. */
  private static PublicKey publicKeyOf(Call call) throws GeneralSecurityException {
    PrivateKey key = privateKey(call, 1);
    if (key instanceof ECPrivateKey onCurve) {
      return Curves.publicKeyOf(onCurve);
    }
    String kind = call.text(0);
    byte[] encoded = key.getEncoded();
    KeyPair pair =
        pairFrom(
            kind,
            new NamedParameterSpec(kind),
            seed -> System.arraycopy(encoded, encoded.length - seed.length, seed, 0, seed.length));
    if (!pair.getPrivate().equals(key)) {
      throw new InvalidKeyException(
          "the public key can't be derived; give it with the private one");
    }
    return pair.getPublic();
  }

  /** Takes the curve and a point. */
  private static Object publicKeyAt(Call call) throws GeneralSecurityException {
    call.realm().agent.charge(OPERATION_WORK);
    return call.wrap(Curves.decode(call.text(1), call.bytes(2)).getEncoded());
  }

  /** After the key come the algorithm, the data, and for PSS the hash and the salt's length. */
  private static Signature signature(Call call) throws GeneralSecurityException {
    Signature signature = Signature.getInstance(call.text(2));
    if (call.has(4)) {
      String hash = call.text(4);
      signature.setParameter(
          new PSSParameterSpec(hash, "MGF1", new MGF1ParameterSpec(hash), call.integer(5), 1));
    }
    call.realm().agent.chargeUnstoppable(call.view(3).remaining());
    return signature;
  }

  private static Object sign(Call call) throws GeneralSecurityException {
    Signature signature = signature(call);
    signature.initSign(privateKey(call, 1));
    signature.update(call.view(3));
    return call.wrap(signature.sign());
  }

  /** The signature is the last argument. */
  private static Object verify(Call call) throws GeneralSecurityException {
    Signature signature = signature(call);
    signature.initVerify(publicKey(call, 1));
    signature.update(call.view(3));
    try {
      return signature.verify(call.bytes(6));
    } catch (SignatureException malformed) {
      return false;
    }
  }

  /** Takes a public key and a certificate. */
  private static Object isSignerOf(Call call) throws GeneralSecurityException {
    PublicKey key = publicKey(call, 1);
    byte[] encoded = call.bytes(2);
    call.realm().agent.chargeUnstoppable(encoded.length);
    // The method for a single certificate would keep it in a cache of the whole process.
    for (Certificate certificate :
        CertificateFactory.getInstance("X.509")
            .generateCertificates(new ByteArrayInputStream(encoded))) {
      try {
        certificate.verify(key);
        return true;
      } catch (SignatureException | InvalidKeyException another) {
        return false;
      }
    }
    return false;
  }

  /**
   * Takes the key, whether it is private, whether to encrypt, the padding, the data, and for OAEP
   * the hash and the label.
   */
  private static Object rsa(Call call) throws GeneralSecurityException {
    Key key = call.flag(2) ? privateKey(call, 1) : publicKey(call, 1);
    Cipher cipher = Cipher.getInstance("RSA/ECB/" + call.text(4));
    AlgorithmParameterSpec oaep =
        call.has(6)
            ? new OAEPParameterSpec(
                call.text(6),
                "MGF1",
                new MGF1ParameterSpec(call.text(6)),
                new PSource.PSpecified(call.bytes(7)))
            : null;
    cipher.init(call.flag(3) ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE, key, oaep);
    return call.wrap(cipher.doFinal(call.bytes(5)));
  }

  /** Takes a private key and a public one. */
  private static Object agree(Call call) throws GeneralSecurityException {
    KeyAgreement agreement = KeyAgreement.getInstance(call.text(0).equals("EC") ? "ECDH" : "XDH");
    agreement.init(privateKey(call, 1));
    agreement.doPhase(publicKey(call, 2), true);
    return call.wrap(agreement.generateSecret());
  }
}
