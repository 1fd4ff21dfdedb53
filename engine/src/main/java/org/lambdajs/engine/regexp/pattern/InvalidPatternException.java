package org.lambdajs.engine.regexp.pattern;

/** A pattern or its flags are malformed or past a limit. The message suits a SyntaxError. */
public final class InvalidPatternException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Enough to recognise a pattern, and little enough for one line of a log. */
  private static final int MAX_QUOTED_LENGTH = 80;

  private final int offset;

  InvalidPatternException(String message, int offset) {
    super(message, null, false, false);
    this.offset = offset;
  }

  public static InvalidPatternException in(String source, int offset, String reason) {
    String quoted =
        source.length() > MAX_QUOTED_LENGTH
            ? source.substring(0, MAX_QUOTED_LENGTH) + "..."
            : source;
    return new InvalidPatternException(
        "Invalid regular expression: /" + quoted + "/: " + reason, offset);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** Where in the pattern the problem was noticed; 0 if it has no single place. */
  public int offset() {
    return offset;
  }
}
