package org.lambdajs;

/** How much of Java a script may use. */
public enum Access {
  /** Values, maps, lists and records, but no Java method. */
  DATA,
  /**
   * The public members of what the host hands over and of what those return, and the allowed
   * classes. The JDK's reflection, class loaders, threads, processes and system properties stay
   * closed.
   */
  OBJECTS,
  /** Every public class. Only for scripts that are trusted like the application's own code. */
  ALL
}
