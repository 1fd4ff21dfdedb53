package org.lambdajs.jsr223.node;

import java.security.GeneralSecurityException;
import java.security.ProviderException;

/** A primitive that uses the JDK's security providers. */
interface ProviderCall {
  Object apply(Call call) throws GeneralSecurityException;

  /** Whatever a provider refuses becomes an error that the script can catch. */
  static Primitives.Body guarded(ProviderCall body) {
    return call -> {
      try {
        return body.apply(call);
      } catch (GeneralSecurityException
          | ProviderException
          | IllegalArgumentException
          | ArithmeticException
          | ClassCastException refusal) {
        throw call.error(
            "ERR_CRYPTO_OPERATION_FAILED", "The JVM's provider refused: " + refusal.getMessage());
      }
    };
  }
}
