package org.lambdajs.engine.builtins.json;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.value.NamePool;
import org.lambdajs.engine.runtime.value.NumberParser;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Strings;

/** Reads the tokens of a JSON text. */
final class JsonScanner {
  static final int END = -1;

  /** So many digits make an integer that a double holds exactly. */
  private static final int MAX_EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final Realm realm;
  private final String text;

  /** Names that were read before, by their hash, so that reading one again allocates nothing. */
  private final @Nullable String[] names;

  private int position;

  /** The digits of the current number, without its point; wrong if there are too many. */
  private long significand;

  JsonScanner(Realm realm, String text, int cacheSize) {
    this.realm = realm;
    this.text = text;
    this.names = new String[cacheSize];
  }

  int position() {
    return position;
  }

  String textFrom(int start) {
    return text.substring(start, position);
  }

  /** Skips white space, and returns the next character without taking it. */
  int peek() {
    int c = current();
    while (c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t')) {
      position++;
      c = current();
    }
    return c;
  }

  private int current() {
    return position < text.length() ? text.charAt(position) : END;
  }

  boolean skip(char expected) {
    if (peek() != expected) {
      return false;
    }
    position++;
    return true;
  }

  /** A string, number, boolean or null, which starts with {@code first}. */
  Object primitive(int first) {
    return switch (first) {
      case '"' -> string();
      case 't' -> literal("true", true);
      case 'f' -> literal("false", false);
      case 'n' -> literal("null", NULL);
      default -> number();
    };
  }

  private Object literal(String spelling, Object value) {
    for (int i = 0; i < spelling.length(); i++, position++) {
      if (current() != spelling.charAt(i)) {
        throw unexpected("'" + spelling + "'");
      }
    }
    return value;
  }

  /** A property's name and the colon after it. */
  Object key() {
    if (peek() != '"') {
      throw unexpected("a property name in double quotes");
    }
    Object key = Keys.of(pooledName());
    if (!skip(':')) {
      throw unexpected("':' after the property name");
    }
    return key;
  }

  private String pooledName() {
    int start = position + 1;
    int hash = 0;
    for (int end = start; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c == '"') {
        position = end + 1;
        return cachedName(start, end, hash);
      }
      if (c == '\\' || c < ' ') {
        break;
      }
      hash = 31 * hash + c;
    }
    return NamePool.intern(string());
  }

  private String cachedName(int start, int end, int hash) {
    int index = (hash ^ (hash >>> 8)) & (names.length - 1);
    String name = names[index];
    if (name == null || name.length() != end - start || !text.startsWith(name, start)) {
      name = NamePool.intern(text.substring(start, end));
      names[index] = name;
    }
    return name;
  }

  private String string() {
    position++;
    int start = skipPlainCharacters();
    if (current() == '"') {
      return text.substring(start, position++);
    }
    StringBuilder unescaped = new StringBuilder().append(text, start, position);
    while (current() == '\\') {
      position++;
      unescaped.append(escape());
      start = skipPlainCharacters();
      unescaped.append(text, start, position);
    }
    if (current() != '"') {
      throw unexpected(
          current() == END ? "the end of the string" : "an escape for a control character");
    }
    position++;
    return unescaped.toString();
  }

  /** Returns where they started. */
  private int skipPlainCharacters() {
    int start = position;
    int end = start;
    while (end < text.length() && !JsonStrings.needsEscape(text.charAt(end))) {
      end++;
    }
    position = end;
    return start;
  }

  private char escape() {
    boolean unicode = current() == 'u';
    int unit =
        unicode ? NumberParser.hexValue(text, position + 1, 4) : JsonStrings.unescaped(current());
    if (unit < 0) {
      throw unexpected("a valid escape");
    }
    position += unicode ? 5 : 1;
    return (char) unit;
  }

  private Object number() {
    int start = position;
    boolean negative = current() == '-';
    position += negative ? 1 : 0;
    significand = 0;
    int whole = 1;
    if (current() == '0') {
      position++;
    } else {
      whole = digits(negative ? "a digit" : "a value");
    }
    int fraction = 0;
    if (current() == '.') {
      position++;
      fraction = digits("a digit after the point");
    }
    if (current() == 'e' || current() == 'E') {
      position++;
      position += current() == '+' || current() == '-' ? 1 : 0;
      digits("a digit in the exponent");
    } else if (whole + fraction <= MAX_EXACT_DIGITS) {
      // Both operands are exact, so the quotient is correctly rounded.
      double size = (double) significand / POWERS_OF_TEN[fraction];
      return Numbers.box(negative ? -size : size);
    }
    return Numbers.box(Double.parseDouble(textFrom(start)));
  }

  private int digits(String expected) {
    int start = position;
    for (int c = current(); c >= '0' && c <= '9'; c = current()) {
      significand = significand * 10 + (c - '0');
      position++;
    }
    if (position == start) {
      throw unexpected(expected);
    }
    return position - start;
  }

  ThrownValue unexpected(String expected) {
    if (current() == END) {
      return realm.syntaxError("Unexpected end of JSON input: expected " + expected);
    }
    Source source = new Source(text);
    String found =
        current() < ' ' ? JsonStrings.escape((char) current()) : Strings.of((char) current());
    String place =
        "position "
            + position
            + " (line "
            + source.line(position)
            + " column "
            + source.column(position)
            + ")";
    return realm.syntaxError(
        "Unexpected token '" + found + "' in JSON at " + place + ": expected " + expected);
  }
}
