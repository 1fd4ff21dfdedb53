package org.lambdajs.jsr223.module;

import java.nio.file.Files;
import java.nio.file.Path;
import org.lambdajs.ModuleLoader;

/** A loader as an option's text names it: a directory, or {@code classpath:} and a folder. */
public record ModuleRoot(String place) {
  static final String CLASS_PATH = "classpath:";

  /** Throws an {@code IllegalArgumentException} if the text names neither. */
  public static ModuleRoot parse(String text) {
    boolean isSound =
        text.startsWith(CLASS_PATH)
            ? TreePaths.follow("", text.substring(CLASS_PATH.length())) != null
            : !text.isEmpty() && Files.isDirectory(Path.of(text));
    if (!isSound) {
      throw new IllegalArgumentException(text);
    }
    return new ModuleRoot(text);
  }

  public ModuleLoader open(ClassLoader classLoader) {
    return place.startsWith(CLASS_PATH)
        ? ModuleLoader.classPath(classLoader, place.substring(CLASS_PATH.length()))
        : ModuleLoader.directory(Path.of(place));
  }
}
