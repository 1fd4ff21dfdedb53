package org.lambdajs.engine.builtins.json;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Realm;

/** Collects JSON text. Its pieces are tiny, so they gather in an array that needs few checks. */
final class JsonOutput {
  private static final int CHUNK_LENGTH = 256;

  private final Realm realm;
  private final char[] chunk = new char[CHUNK_LENGTH];
  private int used;

  /** What came before the chunk. */
  private @Nullable TextBuilder earlier;

  JsonOutput(Realm realm) {
    this.realm = realm;
  }

  void append(char unit) {
    if (used == CHUNK_LENGTH) {
      flush();
    }
    chunk[used++] = unit;
  }

  void append(String part) {
    int length = part.length();
    if (length > CHUNK_LENGTH - used) {
      flush().append(part);
    } else {
      part.getChars(0, length, chunk, used);
      used += length;
    }
  }

  /** #sec-quotejsonstring */
  void quote(String text) {
    append('"');
    if (text.length() > CHUNK_LENGTH - used || !copyIfPlain(text)) {
      JsonStrings.appendEscaped(flush(), text);
    }
    append('"');
  }

  private boolean copyIfPlain(String text) {
    int end = used;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (JsonStrings.needsEscape(unit) || Character.isSurrogate(unit)) {
        return false;
      }
      chunk[end++] = unit;
    }
    used = end;
    return true;
  }

  private TextBuilder flush() {
    if (earlier == null) {
      earlier = new TextBuilder(realm);
    }
    earlier.append(new String(chunk, 0, used));
    used = 0;
    return earlier;
  }

  String finish() {
    if (earlier != null) {
      return flush().toString();
    }
    Substrings.chargeNew(realm, used);
    return new String(chunk, 0, used);
  }
}
