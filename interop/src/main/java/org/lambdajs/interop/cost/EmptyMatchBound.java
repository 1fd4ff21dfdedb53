package org.lambdajs.interop.cost;

/**
 * Bounds what a valid Java pattern can do without reading its text, where nothing can charge it.
 * Only the ways of matching nothing multiply: {@code (|)(|)(|)} has eight.
 */
final class EmptyMatchBound {
  private final String pattern;
  private int at;
  private double factor = 1;

  private EmptyMatchBound(String pattern) {
    this.pattern = pattern;
  }

  static double of(String pattern) {
    EmptyMatchBound work = new EmptyMatchBound(pattern);
    work.alternatives();
    return work.at < pattern.length() ? Double.POSITIVE_INFINITY : work.factor * pattern.length();
  }

  private char peek() {
    return at < pattern.length() ? pattern.charAt(at) : ')';
  }

  /** Each of these gives the number of ways in which its part can match nothing. */
  private double alternatives() {
    double sum = 0;
    double product = 1;
    while (peek() != ')') {
      if (peek() == '|') {
        at++;
        sum += product;
        product = 1;
      } else {
        product *= quantified(atom());
      }
    }
    return sum + product;
  }

  private double quantified(double ways) {
    double result = ways;
    while ("?*+{".indexOf(peek()) >= 0) {
      char quantifier = pattern.charAt(at++);
      double least = quantifier == '+' ? 1 : 0;
      if (quantifier == '{') {
        for (; Character.isDigit(peek()); at++) {
          least = least * 10 + (peek() - '0');
        }
        skipPast("}");
      }
      at += peek() == '?' || peek() == '+' ? 1 : 0;
      if (result > 0) {
        factor *= least == 0 ? 1 + result : least * Math.pow(result, least) + 1;
      }
      result = least == 0 ? 1 + result : Math.pow(result, least);
    }
    return result;
  }

  private double atom() {
    if (peek() == '{') {
      // The JDK takes this for a count of an empty atom.
      return 1;
    }
    return switch (pattern.charAt(at++)) {
      case '^', '$' -> 1;
      case '\\' -> escape();
      case '[' -> characterClass();
      case '(' -> group();
      default -> 0;
    };
  }

  private double escape() {
    char letter = pattern.charAt(at++);
    if (letter == 'Q') {
      int start = at;
      skipPast("\\E");
      // Quoting nothing lets what follows act on what went before.
      factor *= pattern.startsWith("\\E", start) ? Double.POSITIVE_INFINITY : 1;
    } else if (letter == 'c') {
      at++;
    } else if (letter == 'k' || ("pPxN".indexOf(letter) >= 0 && peek() == '{')) {
      skipPast(letter == 'k' ? ">" : "}");
    }
    boolean isReference = letter >= '1' && letter <= '9';
    while (isReference && Character.isDigit(peek())) {
      at++;
    }
    return isReference || "bBAGzZk".indexOf(letter) >= 0 ? 1 : 0;
  }

  private double characterClass() {
    at += peek() == '^' ? 1 : 0;
    at += peek() == ']' ? 1 : 0;
    while (at < pattern.length() && peek() != ']') {
      char member = pattern.charAt(at++);
      if (member == '\\') {
        escape();
      } else if (member == '[') {
        characterClass();
      }
    }
    at++;
    return 0;
  }

  private double group() {
    boolean looksAround = false;
    if (peek() == '?') {
      int start = at++;
      boolean looksBehind = pattern.startsWith("<=", at) || pattern.startsWith("<!", at);
      while (":=!>)".indexOf(peek()) < 0) {
        // With comments on, spaces and parentheses mean something else.
        factor *= peek() == 'x' && pattern.charAt(start + 1) != '<' ? Double.POSITIVE_INFINITY : 1;
        at++;
      }
      looksAround = looksBehind || peek() == '=' || peek() == '!';
      factor *= looksBehind ? Long.SIZE : 1;
      at += peek() == ')' ? 0 : 1;
    }
    double ways = alternatives();
    at++;
    factor *= Math.max(ways, 1);
    return looksAround ? 1 : ways;
  }

  private void skipPast(String end) {
    int found = pattern.indexOf(end, at);
    at = found < 0 ? pattern.length() : found + end.length();
  }
}
