package org.lambdajs;

import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.MarkedValue;

/** How scripts see the Java values that the host hands them: the option {@code lambdajs.values}. */
public enum Values {
  /** As the Java objects themselves, with their methods. A write changes the host's object. */
  LIVE,

  /**
   * As what {@code JSON.parse} would give for their JSON, made as it is read. A write stays in the
   * script.
   */
  PLAIN;

  /** Marks one value as plain, whatever the option says. Bind or pass the result in its place. */
  public static Object plain(@Nullable Object value) {
    return new MarkedValue(value, MarkedValue.Mark.PLAIN);
  }

  /** Marks one value as live, whatever the option says. */
  public static Object live(@Nullable Object value) {
    return new MarkedValue(value, MarkedValue.Mark.LIVE);
  }

  /**
   * Marks an object whose methods scripts may call under {@link #PLAIN} too, with plain results.
   */
  public static Object service(Object value) {
    return new MarkedValue(value, MarkedValue.Mark.SERVICE);
  }
}
