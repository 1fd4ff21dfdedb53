package org.lambdajs.jsr223.module;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the TypeScript that an import means when there is no such JavaScript. */
final class TypeScriptFiles {
  private TypeScriptFiles() {}

  /** TypeScript names a file without its ending, or by that of the output. */
  static @Nullable String locate(FileTree tree, String path) throws IOException {
    if (path.endsWith(".js") || path.endsWith(".mjs") || path.endsWith(".cjs")) {
      return tree.locate(path.substring(0, path.length() - "js".length()) + "ts");
    }
    String file = path.isEmpty() ? null : tree.locate(path + ".ts");
    return file != null ? file : tree.locate(TreePaths.child(path, "index.ts"));
  }
}
