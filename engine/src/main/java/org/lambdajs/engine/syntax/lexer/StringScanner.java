package org.lambdajs.engine.syntax.lexer;

import org.lambdajs.engine.runtime.value.NamePool;
import org.lambdajs.engine.syntax.ParseException;

/** String literals, the parts of templates, and the escapes in both. */
final class StringScanner {
  static final String INVALID_UNICODE_ESCAPE =
      "Invalid Unicode escape sequence; write \\uXXXX or \\u{X}, up to 10FFFF";

  private StringScanner() {}

  static Token scanString(Lexer lexer) {
    char[] chars = lexer.chars;
    char quote = chars[lexer.start];
    StringBuilder value = null;
    int runStart = lexer.start + 1;
    int at = runStart;
    while (chars[at] != quote) {
      char c = chars[at];
      if (c == '\n' || c == '\r' || at >= lexer.length) {
        throw unterminatedString(lexer, at);
      }
      if (c == '\\') {
        value = value == null ? new StringBuilder() : value;
        value.append(chars, runStart, at - runStart);
        lexer.position = at;
        scanEscape(lexer, value, false);
        at = lexer.position;
        runStart = at;
      } else {
        at++;
      }
    }
    lexer.position = at + 1;
    if (value != null) {
      lexer.setText(NamePool.intern(value.append(chars, runStart, at - runStart).toString()));
    } else if (at - runStart <= NamePool.MAX_POOLED_LENGTH) {
      lexer.setText(lexer.names.lookUp(chars, runStart, at));
    } else {
      lexer.setText(new String(chars, runStart, at - runStart));
    }
    return Token.STRING;
  }

  private static ParseException unterminatedString(Lexer lexer, int end) {
    char quote = lexer.chars[lexer.start];
    int curly = quote == '"' ? 0x201D : 0x2019;
    for (int at = end - 1; at > lexer.start; at--) {
      if (lexer.chars[at] == curly) {
        return new ParseException(
            "Unterminated string: a curly quote can't close it; use a straight " + quote, at);
      }
    }
    return new ParseException(
        "Unterminated string; close it with " + quote + " on the same line", lexer.start);
  }

  /** Scans from the backtick or closing brace at the start of the token. */
  static Token scanTemplate(Lexer lexer) {
    char[] chars = lexer.chars;
    StringBuilder cooked = new StringBuilder();
    int first = lexer.start + 1;
    lexer.position = first;
    while (chars[lexer.position] != '`'
        && !(chars[lexer.position] == '$' && chars[lexer.position + 1] == '{')) {
      if (lexer.position >= lexer.length) {
        throw new ParseException("Unterminated template; close it with `", lexer.start);
      }
      char c = chars[lexer.position];
      if (c == '\\') {
        scanEscape(lexer, cooked, true);
      } else {
        cooked.append(c == '\r' ? '\n' : c);
        lexer.position += c == '\r' && chars[lexer.position + 1] == '\n' ? 2 : 1;
      }
    }
    lexer.setText(NamePool.intern(cooked.toString()));
    lexer.rawText =
        new String(chars, first, lexer.position - first).replace("\r\n", "\n").replace('\r', '\n');
    boolean last = chars[lexer.position] == '`';
    lexer.position += last ? 1 : 2;
    return last ? Token.TEMPLATE_END : Token.TEMPLATE_PART;
  }

  private static void scanEscape(Lexer lexer, StringBuilder value, boolean inTemplate) {
    int backslash = lexer.position;
    char c = lexer.chars[backslash + 1];
    lexer.position += 2;
    switch (c) {
      case 'n' -> value.append('\n');
      case 't' -> value.append('\t');
      case 'r' -> value.append('\r');
      case 'b' -> value.append('\b');
      case 'f' -> value.append('\f');
      case 'v' -> value.append((char) 0x0B);
      case 'x', 'u' -> {
        int codePoint = c == 'x' ? scanHexDigits(lexer, 2) : scanUnicodeEscape(lexer);
        String problem =
            c == 'x' ? "Invalid hexadecimal escape sequence; write \\xXX" : INVALID_UNICODE_ESCAPE;
        if (codePoint >= 0) {
          value.appendCodePoint(codePoint);
        } else if (inTemplate) {
          noteConditionalError(lexer, problem, backslash);
        } else {
          throw new ParseException(problem, backslash);
        }
      }
      default -> {
        if (Characters.isDigit(c)) {
          value.append(scanDigitEscape(lexer, c, inTemplate));
        } else if (!Characters.isLineTerminator(c)) {
          value.append(c);
        } else if (c == '\r' && lexer.chars[lexer.position] == '\n') {
          lexer.position++;
        }
      }
    }
  }

  private static char scanDigitEscape(Lexer lexer, char first, boolean inTemplate) {
    char[] chars = lexer.chars;
    if (first == '0' && !Characters.isDigit(chars[lexer.position])) {
      return 0;
    }
    String what = first >= '8' ? "\\8 and \\9" : "Octal escape sequences";
    noteConditionalError(
        lexer,
        what + " are not allowed in " + (inTemplate ? "template strings" : "strict mode"),
        lexer.position - 2);
    if (first >= '8') {
      return first;
    }
    int value = first - '0';
    int limit = lexer.position + (first <= '3' ? 2 : 1);
    while (lexer.position < limit && Characters.digit(chars[lexer.position], 8) >= 0) {
      value = value * 8 + chars[lexer.position++] - '0';
    }
    return (char) value;
  }

  private static void noteConditionalError(Lexer lexer, String message, int offset) {
    if (lexer.conditionalError == null) {
      lexer.conditionalError = new ParseException(message, offset);
    }
  }

  /** Scans what follows the {@code u} of an escape, and returns the code point or -1. */
  static int scanUnicodeEscape(Lexer lexer) {
    char[] chars = lexer.chars;
    if (chars[lexer.position] != '{') {
      return scanHexDigits(lexer, 4);
    }
    lexer.position++;
    int value = scanHexDigits(lexer, 1);
    while (value >= 0 && chars[lexer.position] != '}') {
      int digit = scanHexDigits(lexer, 1);
      value = digit < 0 || value > Character.MAX_CODE_POINT / 16 ? -1 : value * 16 + digit;
    }
    if (value >= 0) {
      lexer.position++;
    }
    return value;
  }

  private static int scanHexDigits(Lexer lexer, int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      int digit = Characters.digit(lexer.chars[lexer.position], 16);
      if (digit < 0) {
        return -1;
      }
      value = value * 16 + digit;
      lexer.position++;
    }
    return value;
  }
}
