package org.lambdajs.engine.runtime.checkpoint;

/** A realm holds something that can't be copied. The message says what, and where. */
public final class CopyRefusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The path is empty for what no variable leads to. */
  public CopyRefusal(String what, String path) {
    super(what + (path.isEmpty() ? "" : " at " + path) + " can't be copied", null, false, false);
  }
}
