package org.lambdajs.engine.runtime;

import java.time.ZoneId;
import java.util.Locale;

/** What an agent asks of the application that it runs in. */
public interface Host {
  /** Writes a line of {@code print} or {@code console} output. */
  void printLine(String line, boolean isError);

  /** Hears of a promise that was rejected and had no handler when the jobs ran out. */
  void reportUnhandledRejection(Realm realm, Object reason);

  default long currentTimeMillis() {
    return System.currentTimeMillis();
  }

  default ZoneId timeZone() {
    return ZoneId.systemDefault();
  }

  default Locale locale() {
    return Locale.getDefault();
  }

  /** The next value of {@code Math.random}. */
  default double random() {
    return java.util.concurrent.ThreadLocalRandom.current().nextDouble();
  }
}
