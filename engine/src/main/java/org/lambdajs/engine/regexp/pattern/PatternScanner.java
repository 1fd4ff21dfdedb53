package org.lambdajs.engine.regexp.pattern;

import java.util.function.IntConsumer;
import org.lambdajs.engine.icu.CodePoints;

/** The parsers' place in a pattern, the flags in force there, and the reading of escapes. */
final class PatternScanner {
  static final int END = -1;

  private static final String SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/";
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  final String source;
  final boolean unicode;

  /** When set, the tree is thrown away, so case variants and properties need not be looked up. */
  final boolean syntaxOnly;

  /** Modifier groups change these. */
  int flags;

  int position;

  /** Makes {@code \k} a reference, even without a Unicode flag. */
  boolean hasNamedGroups;

  private final IntConsumer progress;
  private int depth;
  private long size;

  PatternScanner(String source, int flags, boolean syntaxOnly, IntConsumer progress) {
    this.progress = progress;
    this.source = source;
    this.flags = flags;
    this.unicode = (flags & PatternFlags.ANY_UNICODE) != 0;
    this.syntaxOnly = syntaxOnly;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return position + ahead < source.length() ? source.charAt(position + ahead) : END;
  }

  boolean eat(char expected) {
    boolean found = peek() == expected;
    position += found ? 1 : 0;
    return found;
  }

  boolean eat(String expected) {
    boolean found = source.startsWith(expected, position);
    position += found ? expected.length() : 0;
    return found;
  }

  /** Reads a code point in a Unicode pattern, and a UTF-16 unit in any other. */
  int nextCharacter() {
    return unicode ? nextCodePoint() : source.charAt(position++);
  }

  private int nextCodePoint() {
    int codePoint = source.codePointAt(position);
    position += Character.charCount(codePoint);
    return codePoint;
  }

  InvalidPatternException error(String reason) {
    return InvalidPatternException.in(source, position, reason);
  }

  void enterNesting() {
    if (++depth > PatternLimits.MAX_NESTING) {
      throw error("Groups and classes nest deeper than the limit of " + PatternLimits.MAX_NESTING);
    }
  }

  void leaveNesting() {
    depth--;
  }

  void addSize(int amount) {
    size += (long) amount * (1 + depth / PatternLimits.LEVELS_PER_WEIGHT);
    checkSize();
    progress.accept(amount * PatternLimits.NODE_BYTES);
  }

  void checkSize() {
    if (size > PatternLimits.MAX_SIZE || source.length() > PatternLimits.MAX_SIZE) {
      throw error(
          "Larger than the limit of "
              + PatternLimits.MAX_SIZE
              + " characters and class ranges; split it into several");
    }
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private static boolean isLetter(int character) {
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
  }

  /** Reads digits, as a double because there may be any number of them. */
  double decimal() {
    double value = 0;
    while (isDigit(peek())) {
      value = value * 10 + (source.charAt(position++) - '0');
    }
    return value;
  }

  /** Reads the character that an escape stands for, from just after its backslash. */
  int characterEscape(boolean inClass) {
    if (peek() == END) {
      throw error("\\ at end of pattern");
    }
    int letter = nextCharacter();
    return switch (letter) {
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 0x0B;
      case 'b' -> '\b';
      case 'c' -> controlEscape(inClass);
      case 'x' -> orIdentity(hexDigits(2), letter);
      case 'u' -> orIdentity(unicodeEscape(unicode), letter);
      case '0', '1', '2', '3', '4', '5', '6', '7' -> octalEscape(letter);
      default -> inClass && letter == '-' ? letter : identityEscape(letter);
    };
  }

  private int orIdentity(int value, int letter) {
    return value < 0 ? identityEscape(letter) : value;
  }

  private int identityEscape(int letter) {
    if (unicode ? SYNTAX_CHARACTERS.indexOf(letter) < 0 : letter == 'k' && hasNamedGroups) {
      throw error("Invalid escape \\" + Character.toString(letter));
    }
    return letter;
  }

  private int controlEscape(boolean inClass) {
    int next = peek();
    if (isLetter(next) || (inClass && !unicode && (isDigit(next) || next == '_'))) {
      position++;
      return next % 32;
    }
    if (unicode) {
      throw error("Invalid escape: \\c needs a letter after it");
    }
    position--;
    return '\\';
  }

  private int octalEscape(int firstDigit) {
    if (unicode && (firstDigit != '0' || isDigit(peek()))) {
      throw error("Invalid decimal escape; write a character code as \\xNN");
    }
    int value = firstDigit - '0';
    for (int more = value < 4 ? 2 : 1; more > 0 && peek() >= '0' && peek() <= '7'; more--) {
      value = value * 8 + (source.charAt(position++) - '0');
    }
    return value;
  }

  /** Returns -1, having read nothing, if the digits aren't there. */
  private int hexDigits(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      int digit = hexValue(peek(i));
      if (digit < 0) {
        return -1;
      }
      value = value * 16 + digit;
    }
    position += count;
    return value;
  }

  private static int hexValue(int character) {
    return character >= 0 && character < 0x80 ? Character.digit(character, 16) : -1;
  }

  /** Reads from after the {@code u}; returns -1 if the escape is malformed. */
  private int unicodeEscape(boolean codePoints) {
    if (codePoints && eat('{')) {
      int value = hexDigits(1);
      while (value >= 0 && value <= Character.MAX_CODE_POINT && hexValue(peek()) >= 0) {
        value = value * 16 + hexDigits(1);
      }
      return value <= Character.MAX_CODE_POINT && eat('}') ? value : -1;
    }
    int unit = hexDigits(4);
    int afterUnit = position;
    if (codePoints && Character.isHighSurrogate((char) unit) && eat("\\u")) {
      char low = (char) hexDigits(4);
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint((char) unit, low);
      }
      position = afterUnit;
    }
    return unit;
  }

  /** Reads a name and its closing bracket, from after the opening one. */
  String groupName() {
    StringBuilder name = new StringBuilder();
    do {
      int codePoint = END;
      if (eat("\\u")) {
        codePoint = unicodeEscape(true);
      } else if (peek() != END) {
        codePoint = nextCodePoint();
      }
      if (!isNameCharacter(codePoint, name.length() == 0)) {
        throw error("Invalid capture group name; write an identifier between < and >");
      }
      name.appendCodePoint(codePoint);
    } while (!eat('>'));
    return name.toString();
  }

  private static boolean isNameCharacter(int codePoint, boolean first) {
    if (codePoint < 0x80) {
      return isLetter(codePoint)
          || codePoint == '$'
          || codePoint == '_'
          || (!first && isDigit(codePoint));
    }
    return first
        ? CodePoints.isIdentifierStart(codePoint)
        : codePoint == ZERO_WIDTH_NON_JOINER
            || codePoint == ZERO_WIDTH_JOINER
            || CodePoints.isIdentifierPart(codePoint);
  }
}
