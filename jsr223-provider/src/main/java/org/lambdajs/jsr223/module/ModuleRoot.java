package org.lambdajs.jsr223.module;

import java.nio.file.Files;
import java.nio.file.Path;
import org.lambdajs.ModuleLoader;

/**
 * A loader as an option's text names it: a directory, or {@code classpath:} and a folder. Alone or
 * before either, {@code webjars:} adds the packages on the class path.
 */
public record ModuleRoot(String place) {
  static final String CLASS_PATH = "classpath:";
  static final String WEBJARS = "webjars:";

  /** Throws an {@code IllegalArgumentException} if the text names neither. */
  public static ModuleRoot parse(String text) {
    String own = withoutWebJars(text);
    boolean isSound =
        own.startsWith(CLASS_PATH)
            ? TreePaths.follow("", own.substring(CLASS_PATH.length())) != null
            : !own.isEmpty() && Files.isDirectory(Path.of(own));
    if (!isSound && !text.equals(WEBJARS)) {
      throw new IllegalArgumentException(text);
    }
    return new ModuleRoot(text);
  }

  private static String withoutWebJars(String text) {
    return text.startsWith(WEBJARS) ? text.substring(WEBJARS.length()) : text;
  }

  public ModuleLoader open(ClassLoader classLoader) {
    if (place.startsWith(WEBJARS)) {
      String own = withoutWebJars(place);
      return new WebJarTree(
          classLoader, own.isEmpty() ? null : new ModuleRoot(own).open(classLoader));
    }
    return place.startsWith(CLASS_PATH)
        ? ModuleLoader.classPath(classLoader, place.substring(CLASS_PATH.length()))
        : ModuleLoader.directory(Path.of(place));
  }
}
