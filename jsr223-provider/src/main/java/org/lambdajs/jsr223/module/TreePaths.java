package org.lambdajs.jsr223.module;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Paths within a tree: segments between slashes, where the root is the empty path. */
public final class TreePaths {
  private TreePaths() {}

  /** Where a reference leads from a folder, or null if it leaves the tree on the way. */
  public static @Nullable String follow(String folder, String reference) {
    Deque<String> segments = new ArrayDeque<>();
    for (String segment :
        (reference.startsWith("/") ? reference : folder + "/" + reference).split("/", -1)) {
      if (segment.equals("..")) {
        if (segments.pollLast() == null) {
          return null;
        }
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return String.join("/", segments);
  }

  /** As {@link #follow}, but it refuses what any file system could take as a way out. */
  public static String resolve(String folder, String reference) throws IOException {
    if (reference.indexOf('\\') >= 0 || reference.indexOf('\0') >= 0) {
      throw new IOException("a path can't have a backslash or a NUL; separate its parts with /");
    }
    String path = follow(folder, reference);
    if (path == null) {
      throw new IOException("the path " + reference + " leads out of the loader's root");
    }
    return path;
  }

  static String child(String folder, String name) {
    return folder.isEmpty() ? name : folder + "/" + name;
  }

  /** Null for the root. */
  static @Nullable String parent(String path) {
    return path.isEmpty() ? null : path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }
}
