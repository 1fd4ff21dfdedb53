package org.lambdajs.engine.runtime.value;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.jspecify.annotations.Nullable;

/** The two values that stand for no value. */
public enum Root {
  UNDEFINED("undefined"),
  NULL("null");

  private final String text;

  Root(String text) {
    this.text = text;
  }

  public static boolean isNullish(Object value) {
    return value instanceof Root;
  }

  public static Object orUndefined(@Nullable Object value) {
    return value == null ? UNDEFINED : value;
  }

  public static Object orNull(@Nullable Object value) {
    return value == null ? NULL : value;
  }

  @Override
  public String toString() {
    return text;
  }
}
