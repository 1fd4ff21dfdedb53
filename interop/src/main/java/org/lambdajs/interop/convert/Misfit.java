package org.lambdajs.interop.convert;

/** Says that a value can't become a declared type without loss. It never reaches a script. */
public final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  Misfit(String message) {
    super(message, null, false, false);
  }

  Misfit(Object value, JavaType type) {
    this(Coercion.describe(value) + " does not convert to " + type);
  }
}
