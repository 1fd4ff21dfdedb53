package org.lambdajs.engine.builtins.web;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;

/** Base64 to and from strings that hold one byte in each character. */
final class BinaryStrings {
  private static final String SPACES = " \t\n\f\r";

  private BinaryStrings() {}

  static String toBase64(Realm realm, String bytes) {
    Substrings.chargeNew(realm, (bytes.length() + 2L) / 3 * 4);
    realm.agent.chargeUnstoppable(bytes.length());
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.charAt(i) > 0xFF) {
        throw invalid(
            realm, "btoa takes only characters up to U+00FF; encode the text as bytes first");
      }
    }
    return Base64.getEncoder().encodeToString(bytes.getBytes(StandardCharsets.ISO_8859_1));
  }

  static String fromBase64(Realm realm, String text) {
    Substrings.chargeNew(realm, text.length());
    realm.agent.chargeUnstoppable(text.length());
    StringBuilder digits = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (SPACES.indexOf(text.charAt(i)) < 0) {
        digits.append(text.charAt(i));
      }
    }
    try {
      return new String(Base64.getDecoder().decode(digits.toString()), StandardCharsets.ISO_8859_1);
    } catch (IllegalArgumentException malformed) {
      throw invalid(realm, "atob was given text that is not valid base64");
    }
  }

  private static ThrownValue invalid(Realm realm, String message) {
    return DomExceptionConstructor.error(realm, "InvalidCharacterError", message);
  }
}
