package org.lambdajs.interop;

import org.jspecify.annotations.Nullable;

/** A Java value with the host's word on how scripts are to see it. */
public record MarkedValue(@Nullable Object value, Mark mark) {
  /** How it is seen. */
  public enum Mark {
    LIVE,
    PLAIN,
    /** Live or plain as the option says, and with its methods in either case. */
    SERVICE
  }

  public boolean isPlainUnder(ValueRules rules) {
    return mark == Mark.PLAIN || (mark == Mark.SERVICE && rules.isPlain);
  }

  @Override
  public String toString() {
    return String.valueOf(value);
  }
}
