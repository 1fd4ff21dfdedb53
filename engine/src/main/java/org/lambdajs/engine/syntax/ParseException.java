package org.lambdajs.engine.syntax;

/** An early error. It has no Java stack trace, since the fault is in the script. */
public final class ParseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final int offset;

  public ParseException(String message, int offset) {
    super(message, null, false, false);
    this.reason = message;
    this.offset = offset;
  }

  @Override
  public String getMessage() {
    return reason;
  }

  /** The offset in chars of the place to show. */
  public int offset() {
    return offset;
  }
}
