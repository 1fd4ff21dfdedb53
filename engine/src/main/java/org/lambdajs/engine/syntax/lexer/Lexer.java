package org.lambdajs.engine.syntax.lexer;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.syntax.ParseException;

/**
 * Holds the current token and reads no further, so that the parser can still have a slash read
 * again as a regular expression, or a closing brace as the rest of a template.
 */
public final class Lexer {
  /** Zeros after the text let a scanner look this far ahead without a test for the end. */
  private static final int PADDING = 4;

  /** Each frame of each error repeats the name of its source. */
  private static final int MAX_NAME_LENGTH = 1 << 10;

  final char[] chars;
  final int length;
  final NameTable names;
  public final Progress progress;
  private final boolean htmlComments;
  private @Nullable Lexer lookahead;

  Token token = Token.END;
  int start;
  int position;
  private String text = "";

  /** Where the text came from, if it is a name that may not be pooled yet. */
  private NameTable.@Nullable Entry named;

  String rawText = "";
  double number;
  @Nullable BigInteger bigInt;
  @Nullable ParseException conditionalError;

  /** What the last comments such as {@code //# sourceURL=a.js} have said. */
  public @Nullable String sourceUrl;

  public @Nullable String sourceMappingUrl;

  private int previousEnd;
  private boolean newlineBefore;
  private boolean escaped;

  /** Stands before the first token; modules have no {@code htmlComments}. */
  public Lexer(String source, boolean htmlComments, Progress progress) {
    this(new char[source.length() + PADDING], new NameTable(), htmlComments, progress);
    source.getChars(0, length, chars, 0);
  }

  private Lexer(char[] chars, NameTable names, boolean htmlComments, Progress progress) {
    this.chars = chars;
    this.length = chars.length - PADDING;
    this.names = names;
    this.progress = progress;
    this.htmlComments = htmlComments;
  }

  public Token token() {
    return token;
  }

  public int start() {
    return start;
  }

  public int end() {
    return position;
  }

  public int previousEnd() {
    return previousEnd;
  }

  public boolean newlineBefore() {
    return newlineBefore;
  }

  /** The value of a word, a private name, a string or a part of a template. */
  public String text() {
    return named == null ? text : named.name();
  }

  /** As {@link #text}, for a text that is only compared and not kept. */
  public String spelling() {
    return text;
  }

  void setText(String value) {
    text = value;
    named = null;
  }

  void setText(NameTable.Entry entry) {
    text = entry.spelling;
    named = entry;
  }

  /** A part of a template with its escapes as written. */
  public String rawText() {
    return rawText;
  }

  public double number() {
    return number;
  }

  public BigInteger bigInt() {
    return Objects.requireNonNull(bigInt);
  }

  /**
   * The error that a number or string is in strict code, or a part of a template is without a tag.
   */
  public @Nullable ParseException conditionalError() {
    return conditionalError;
  }

  /** Whether the token is this contextual keyword, which an escape would spoil. */
  public boolean isWord(String word) {
    return token == Token.IDENTIFIER && !escaped && text.equals(word);
  }

  /** Returns a lexer at the next token, which is valid until the next call. */
  public Lexer peek() {
    Lexer ahead = lookahead;
    if (ahead == null) {
      ahead = new Lexer(chars, names, htmlComments, progress);
      lookahead = ahead;
    }
    ahead.position = position;
    ahead.advance();
    return ahead;
  }

  public void advance() {
    progress.accept(Footprint.SYNTAX_NODE);
    previousEnd = position;
    conditionalError = null;
    skipSpaceAndComments();
    start = position;
    char c = chars[position];
    if (Characters.isAsciiIdentifierPart(c)) {
      token = c <= '9' && c != '$' ? NumberScanner.scan(this) : scanWord();
    } else if (c == '"' || c == '\'') {
      token = StringScanner.scanString(this);
    } else if (c == '`') {
      token = StringScanner.scanTemplate(this);
    } else if (c == '.' && Characters.isDigit(chars[position + 1])) {
      token = NumberScanner.scan(this);
    } else if (c == '\\' || c >= 0x80) {
      token = scanUnusualWord();
    } else if (c == '#') {
      position++;
      scanUnusualWord();
      token = Token.PRIVATE_NAME;
    } else if (position >= length) {
      token = Token.END;
    } else {
      token = Punctuators.match(chars, position);
      position += token.text().length();
    }
  }

  /** Goes back to the token that was current when {@link #previousEnd} gave {@code mark}. */
  public void rewind(int mark) {
    position = mark;
    advance();
  }

  /** Passes only the first character of a token, as of the {@code >>} that closes two types. */
  public void advanceOneCharacter() {
    rewind(start + 1);
  }

  /** Reads the current closing brace again, as the start of the next part of a template. */
  public void rescanAsTemplate() {
    token = StringScanner.scanTemplate(this);
  }

  /**
   * Extends the current slash to a regular expression: {@link #rawText} is its pattern and {@link
   * #text} its flags.
   */
  public void rescanAsRegExp() {
    boolean inClass = false;
    int at = start + 1;
    for (; inClass || chars[at] != '/'; at++) {
      char c = chars[at];
      if (c == '\\') {
        at++;
      } else if (c == '[' || c == ']') {
        inClass = c == '[';
      }
      if (at >= length || Characters.isLineTerminator(chars[at])) {
        throw new ParseException(
            "Invalid regular expression: missing / before the end of the line", start);
      }
    }
    rawText = new String(chars, start + 1, at - start - 1);
    position = at + 1;
    while (Characters.isIdentifierPart(Character.codePointAt(chars, position))) {
      position += Character.charCount(Character.codePointAt(chars, position));
    }
    setText(names.lookUp(chars, at + 1, position));
  }

  private void skipSpaceAndComments() {
    boolean newline = position == 0;
    int at = position;
    while (true) {
      char c = chars[at];
      if (c == ' ' || c == '\t') {
        at++;
      } else if (c > '<' && c < 0x80) {
        break;
      } else if (Characters.isLineTerminator(c)) {
        newline = true;
        at++;
      } else if (c == '/' && chars[at + 1] == '*') {
        int end = endOfBlockComment(at);
        newline = newline || endOfLine(at, end) < end;
        at = end;
      } else if (startsLineComment(at, newline)) {
        int end = endOfLine(at, length);
        if (c == '/' && (chars[at + 2] == '#' || chars[at + 2] == '@')) {
          noteUrl(new String(chars, at + 3, end - at - 3).strip());
        }
        at = end;
      } else if (c == 0x0B || c == '\f' || (c >= 0x80 && Characters.isNonAsciiSpace(c))) {
        at++;
      } else {
        break;
      }
    }
    position = at;
    newlineBefore = newline;
  }

  private void noteUrl(String comment) {
    String url = comment.substring(comment.indexOf('=') + 1).strip();
    if (url.isEmpty() || url.contains(" ")) {
      return;
    }
    if (comment.startsWith("sourceMappingURL=")) {
      sourceMappingUrl = url;
    } else if (comment.startsWith("sourceURL=") && url.length() <= MAX_NAME_LENGTH) {
      sourceUrl = url;
    }
  }

  /** Besides two slashes: the hashbang, and #sec-html-like-comments. */
  private boolean startsLineComment(int at, boolean atLineStart) {
    char next = chars[at + 1];
    return switch (chars[at]) {
      case '/' -> next == '/';
      case '#' -> at == 0 && next == '!';
      case '<' -> htmlComments && next == '!' && chars[at + 2] == '-' && chars[at + 3] == '-';
      case '-' -> htmlComments && atLineStart && next == '-' && chars[at + 2] == '>';
      default -> false;
    };
  }

  private int endOfLine(int from, int limit) {
    int at = from;
    while (at < limit && !Characters.isLineTerminator(chars[at])) {
      at++;
    }
    return at;
  }

  private int endOfBlockComment(int from) {
    for (int at = from + 2; at < length; at++) {
      if (chars[at] == '*' && chars[at + 1] == '/') {
        return at + 2;
      }
    }
    throw new ParseException("Unterminated comment; close it with */", from);
  }

  private Token scanWord() {
    int end = position + 1;
    while (Characters.isAsciiIdentifierPart(chars[end])) {
      end++;
    }
    if (chars[end] == '\\' || chars[end] >= 0x80) {
      return scanUnusualWord();
    }
    NameTable.Entry entry = names.lookUp(chars, start, end);
    position = end;
    setText(entry);
    escaped = false;
    return entry.token;
  }

  /** A word with escapes or characters beyond ASCII, or one after a {@code #}. */
  private Token scanUnusualWord() {
    StringBuilder word = new StringBuilder().append(chars, start, position - start);
    int first = position;
    escaped = false;
    while (true) {
      int at = position;
      boolean isEscape = chars[at] == '\\';
      int c = isEscape ? scanEscapeInWord() : Character.codePointAt(chars, at);
      if (!(at == first ? Characters.isIdentifierStart(c) : Characters.isIdentifierPart(c))) {
        if (isEscape) {
          throw new ParseException(
              "Invalid Unicode escape sequence: a name can't have this character here", at);
        }
        if (at == first) {
          throw new ParseException(
              Characters.describeUnexpected(Character.codePointAt(chars, start)), start);
        }
        break;
      }
      word.appendCodePoint(c);
      position += isEscape ? 0 : Character.charCount(c);
    }
    NameTable.Entry entry = names.lookUp(word.toString().toCharArray(), 0, word.length());
    setText(entry);
    return escaped && entry.token != Token.IDENTIFIER ? Token.ESCAPED_KEYWORD : entry.token;
  }

  private int scanEscapeInWord() {
    int backslash = position;
    position += 2;
    int c = chars[backslash + 1] == 'u' ? StringScanner.scanUnicodeEscape(this) : -1;
    if (c < 0) {
      throw new ParseException(StringScanner.INVALID_UNICODE_ESCAPE, backslash);
    }
    escaped = true;
    return c;
  }
}
