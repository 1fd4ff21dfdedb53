package org.lambdajs.jsr223.node;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;
import static org.lambdajs.jsr223.node.ProviderCall.guarded;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Map;
import java.util.function.Consumer;
import javax.crypto.Cipher;
import javax.crypto.IllegalBlockSizeException;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.lambdajs.engine.runtime.binary.DataBlock;

/** Hashes, AES and random bytes. Only a {@link RunningDigest} keeps state between calls. */
final class CipherPrimitives {
  static final Map<String, Primitives.Body> ALL =
      Map.of(
          "digest", guarded(CipherPrimitives::digest),
          "startHash",
              guarded(call -> RunningDigest.start(call, new RunningDigest.Plain(hash(call)))),
          "startHmac",
              guarded(call -> RunningDigest.start(call, new RunningDigest.Keyed(mac(call)))),
          "copyHash", RunningDigest::copy,
          "scryptMix", ScryptMixing::mix,
          "hmac", guarded(CipherPrimitives::hmac),
          "pbkdf2", guarded(CipherPrimitives::pbkdf2),
          "aes", guarded(CipherPrimitives::aes),
          "fillRandomly", CipherPrimitives::fillRandomly,
          "isEqual", call -> MessageDigest.isEqual(call.bytes(0), call.bytes(1)));

  /** The limits are tested after so many bytes. */
  private static final int SLICE_BYTES = 64 * 1024;

  /** The units of work in setting an algorithm up, or in one HMAC of a short text. */
  private static final int SET_UP_WORK = 100;

  private static final int GCM_TAG_BITS = 128;
  private static final int MIN_WRAPPED_BYTES = 16;

  /** Seeding is slow, and many scripts only hash. */
  static final class Entropy {
    static final SecureRandom SOURCE = new SecureRandom();

    private Entropy() {}
  }

  private CipherPrimitives() {}

  private static Object fillRandomly(Call call) {
    inSlices(
        call,
        call.view(0),
        slice -> {
          byte[] random = new byte[slice.remaining()];
          Entropy.SOURCE.nextBytes(random);
          slice.put(random);
        });
    return UNDEFINED;
  }

  static void inSlices(Call call, ByteBuffer data, Consumer<ByteBuffer> sink) {
    call.realm().agent.charge(SET_UP_WORK);
    for (int at = 0, size; at < data.limit(); at += size) {
      size = Math.min(SLICE_BYTES, data.limit() - at);
      call.realm().agent.charge(size / 2);
      sink.accept(data.slice(at, size));
    }
  }

  private static MessageDigest hash(Call call) throws GeneralSecurityException {
    return MessageDigest.getInstance(call.text(0));
  }

  /** Takes the algorithm and the data. */
  private static Object digest(Call call) throws GeneralSecurityException {
    MessageDigest digest = hash(call);
    inSlices(call, call.view(1), digest::update);
    return call.wrap(digest.digest());
  }

  /** The first two arguments are the algorithm and the key. */
  private static Mac mac(Call call) throws GeneralSecurityException {
    Mac mac = Mac.getInstance(call.text(0));
    byte[] key = call.bytes(1);
    // The JDK takes no empty key. A key is padded with zeros, so one zero is the same.
    mac.init(new SecretKeySpec(key.length == 0 ? new byte[1] : key, mac.getAlgorithm()));
    return mac;
  }

  private static Object hmac(Call call) throws GeneralSecurityException {
    Mac mac = mac(call);
    inSlices(call, call.view(2), mac::update);
    return call.wrap(mac.doFinal());
  }

  /**
   * Also takes the salt, the iterations and the length. The JDK's own derivation takes only text as
   * a password, and can't be stopped.
   */
  private static Object pbkdf2(Call call) throws GeneralSecurityException {
    Mac mac = mac(call);
    int iterations = call.integer(3);
    byte[] key =
        DataBlock.allocate(call.realm(), Math.max(call.integer(4), 0), DataBlock.FIXED, false)
            .bytes;
    int size = mac.getMacLength();
    for (int block = 0; (long) block * size < key.length; block++) {
      inSlices(call, call.view(2), mac::update);
      byte[] link = ByteBuffer.allocate(Integer.BYTES).putInt(block + 1).array();
      for (int round = 0; round < iterations; round++) {
        call.realm().agent.charge(SET_UP_WORK);
        link = mac.doFinal(link);
        for (int i = 0; i < Math.min(size, key.length - block * size); i++) {
          key[block * size + i] ^= link[i];
        }
      }
    }
    return call.wrap(key);
  }

  /** Takes the mode, whether to encrypt, the key, the IV, the data, and for GCM the other data. */
  private static Object aes(Call call) throws GeneralSecurityException {
    String mode = call.text(0);
    AlgorithmParameterSpec iv =
        switch (mode) {
          case "ECB" -> null;
          case "KW" -> call.has(3) ? new IvParameterSpec(call.bytes(3)) : null;
          case "GCM" -> new GCMParameterSpec(GCM_TAG_BITS, call.bytes(3));
          default -> new IvParameterSpec(call.bytes(3));
        };
    Cipher cipher = Cipher.getInstance("AES/" + mode + "/NoPadding");
    int direction = call.flag(1) ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE;
    cipher.init(direction, new SecretKeySpec(call.bytes(2), "AES"), iv);
    byte[] associated = call.has(5) ? call.bytes(5) : new byte[0];
    byte[] data = call.bytes(4);
    // The JDK fails on a wrapped key of under 8 bytes with an unchecked exception.
    if (mode.equals("KW") && data.length < MIN_WRAPPED_BYTES) {
      throw new IllegalBlockSizeException("A key to wrap or unwrap has at least 16 bytes");
    }
    call.realm().agent.chargeAllocation(data.length);
    call.realm().agent.chargeUnstoppable(SET_UP_WORK + data.length + (long) associated.length);
    if (mode.equals("GCM")) {
      cipher.updateAAD(associated);
    }
    return call.wrap(cipher.doFinal(data));
  }
}
