package org.lambdajs.engine.runtime.error;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON into maps, lists, strings, doubles and booleans, which belong to no realm. It serves
 * source maps and a debugger's messages.
 */
public final class JsonTree {
  /** An index map inside an index map takes three levels. */
  private static final int MAX_DEPTH = 32;

  private final String text;
  private int at;

  private JsonTree(String text) {
    this.text = text;
  }

  /** Throws an {@code IllegalArgumentException} if the text is not JSON. */
  public static @Nullable Object parse(String text) {
    JsonTree reader = new JsonTree(text);
    Object value = reader.value(0);
    reader.skipSpace();
    if (reader.at < text.length()) {
      throw reader.invalid();
    }
    return value;
  }

  private @Nullable Object value(int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("it is nested too deeply");
    }
    if (eat("{")) {
      Map<String, @Nullable Object> object = new HashMap<>();
      for (boolean isFirst = true; hasNext(isFirst, "}"); isFirst = false) {
        expect("\"");
        String key = restOfString();
        expect(":");
        object.put(key, value(depth + 1));
      }
      return object;
    }
    if (eat("[")) {
      List<@Nullable Object> array = new ArrayList<>();
      while (hasNext(array.isEmpty(), "]")) {
        array.add(value(depth + 1));
      }
      return array;
    }
    if (eat("\"")) {
      return restOfString();
    }
    if (eat("null")) {
      return null;
    }
    boolean isTrue = eat("true");
    return isTrue || eat("false") ? (Object) isTrue : number();
  }

  private boolean hasNext(boolean isFirst, String closer) {
    if (eat(closer)) {
      return false;
    }
    if (!isFirst) {
      expect(",");
    }
    return true;
  }

  private Double number() {
    int start = at;
    while (at < text.length() && "0123456789+-.eE".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    try {
      return Double.valueOf(text.substring(start, at));
    } catch (NumberFormatException notANumber) {
      throw invalid();
    }
  }

  private String restOfString() {
    StringBuilder string = new StringBuilder();
    for (char c = next(); c != '"'; c = next()) {
      string.append(c == '\\' ? escaped() : c);
    }
    return string.toString();
  }

  private char escaped() {
    char letter = next();
    int simple = "\"\\/bfnrt".indexOf(letter);
    if (simple >= 0) {
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    if (letter != 'u' || at + 4 > text.length()) {
      throw invalid();
    }
    at += 4;
    return (char) HexFormat.fromHexDigits(text, at - 4, at);
  }

  private char next() {
    if (at == text.length()) {
      throw invalid();
    }
    return text.charAt(at++);
  }

  private void skipSpace() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
  }

  private boolean eat(String token) {
    skipSpace();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void expect(String token) {
    if (!eat(token)) {
      throw invalid();
    }
  }

  private IllegalArgumentException invalid() {
    return new IllegalArgumentException("it is not valid JSON at position " + at);
  }
}
