package org.lambdajs.engine.compiler.link;

import java.lang.invoke.MethodHandles;

/** Defines generated classes, which unload when nothing refers to their code. */
public final class HiddenClasses {
  private HiddenClasses() {}

  /** The internal name for a generated class; it must lie in this package. */
  public static String nameFor(String function) {
    StringBuilder name = new StringBuilder(HiddenClasses.class.getPackageName().replace('.', '/'));
    name.append("/Js_");
    // A script chose the name, so only plain letters and digits pass.
    function
        .chars()
        .filter(c -> c < 0x80 && Character.isLetterOrDigit(c))
        .limit(40)
        .forEach(name::appendCodePoint);
    return name.toString();
  }

  public static Object instantiate(byte[] classFile, Object[] constants)
      throws ReflectiveOperationException {
    return MethodHandles.lookup()
        .defineHiddenClassWithClassData(classFile, constants, true)
        .lookupClass()
        .getConstructor()
        .newInstance();
  }

  /** Called by a generated class's initialiser. */
  public static Object[] constantsOf(MethodHandles.Lookup lookup) throws IllegalAccessException {
    return MethodHandles.classData(lookup, "_", Object[].class);
  }
}
