package org.lambdajs.engine.icu;

/** Whether ICU4J is there. Asking loads one of its classes, so ask only when about to use it. */
public final class Icu {
  private static final boolean PRESENT = find();

  private Icu() {}

  public static boolean isPresent() {
    return PRESENT;
  }

  /** What to tell the author of a script that needs it for a feature, such as {@code Intl}. */
  public static String advice(String feature) {
    // Joined at run time, or the self-contained jar's relocation would rewrite it.
    String group = String.join(".", "com", "ibm", "icu");
    return feature
        + " needs ICU4J; add the dependency "
        + group
        + ":icu4j"
        + (Icu.class.getModule().isNamed() ? ", and require the module " + group : "");
  }

  private static boolean find() {
    try {
      Class<?> sample =
          Class.forName("com.ibm.icu.util.VersionInfo", false, Icu.class.getClassLoader());
      // The engine may be a module while ICU4J is on the class path.
      Icu.class.getModule().addReads(sample.getModule());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
