package org.lambdajs.interop.type;

import org.jspecify.annotations.Nullable;

/**
 * Finds a library's type among those of an object by name, so that the library need not be there.
 */
public final class Supertypes {
  private Supertypes() {}

  /** The class itself or a supertype whose name ends so, which a relocated one's does too. */
  public static @Nullable Class<?> endingIn(Class<?> type, String suffix) {
    if (type.getName().endsWith(suffix)) {
      return type;
    }
    Class<?> parent = type.getSuperclass();
    Class<?> found = parent == null ? null : endingIn(parent, suffix);
    for (Class<?> face : type.getInterfaces()) {
      found = found != null ? found : endingIn(face, suffix);
    }
    return found;
  }

  /**
   * Whether the class or a supertype has "json" in its name. It spares others the loading of more.
   */
  public static boolean mentionJson(Class<?> type) {
    boolean mentions = type.getName().contains("json") || type.getName().contains("Json");
    for (Class<?> face : type.getInterfaces()) {
      mentions = mentions || mentionJson(face);
    }
    Class<?> parent = type.getSuperclass();
    return mentions || (parent != null && mentionJson(parent));
  }
}
