package org.lambdajs.engine.builtins.web;

import java.security.SecureRandom;
import java.util.UUID;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.value.Strings;

/** Random values that are fit for secrets, and so never come from the host's {@code random}. */
@Builtins(value = "crypto", tag = "Crypto")
final class CryptoObject {
  private static final int MAX_RANDOM_BYTES = 65_536;

  private CryptoObject() {}

  /** Libraries look for {@code crypto} far more often than they use it, and seeding is slow. */
  private static final class Entropy {
    static final SecureRandom SOURCE = new SecureRandom();
  }

  @Builtin(name = "getRandomValues", length = 1)
  static Object getRandomValues(Realm realm, Object self, Object target) {
    if (!(target instanceof TypedArray array) || array.type.isFloat()) {
      throw DomExceptionConstructor.error(
          realm, "TypeMismatchError", "getRandomValues fills only typed arrays of integers");
    }
    int size = array.length() * array.type.size;
    if (size > MAX_RANDOM_BYTES) {
      throw DomExceptionConstructor.error(
          realm,
          "QuotaExceededError",
          "getRandomValues fills at most " + MAX_RANDOM_BYTES + " bytes at once");
    }
    realm.agent.requireHeadroom();
    realm.agent.charge(size);
    if (size > 0) {
      byte[] random = new byte[size];
      Entropy.SOURCE.nextBytes(random);
      System.arraycopy(random, 0, array.bytes(), array.offset, size);
    }
    return array;
  }

  @Builtin(name = "randomUUID", length = 0)
  static Object randomUuid(Realm realm, Object self) {
    realm.agent.requireHeadroom();
    return Strings.made(realm, UUID.randomUUID().toString());
  }
}
