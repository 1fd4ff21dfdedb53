package org.lambdajs.engine.runtime.operation;

import org.jspecify.annotations.Nullable;

/** One regular expression literal, which realms and threads share. */
public final class RegExpSite {
  public final String source;
  public final String flags;

  /** What the first evaluation compiled. It is safe to publish without a lock. */
  public @Nullable Object pattern;

  public RegExpSite(String source, String flags) {
    this.source = source;
    this.flags = flags;
  }

  @Override
  public String toString() {
    return "/" + source + "/" + flags;
  }
}
