package org.lambdajs.engine.runtime.value;

/** Tells compiled code that a value is not what it expected. Scripts and hosts never see it. */
public final class WrongGuess extends RuntimeException {
  public static final WrongGuess INSTANCE = new WrongGuess();

  private static final long serialVersionUID = 1;

  private WrongGuess() {
    super(null, null, false, false);
  }
}
