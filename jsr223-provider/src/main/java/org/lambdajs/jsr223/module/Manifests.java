package org.lambdajs.jsr223.module;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;

/** The {@code package.json} files of a tree, each read once. */
final class Manifests {
  static final String PACKAGES = "node_modules";

  private final Realm realm;
  private final FileTree tree;
  private final Map<String, @Nullable Manifest> byFolder = new HashMap<>();

  Manifests(Realm realm, FileTree tree) {
    this.realm = realm;
    this.tree = tree;
  }

  @Nullable Manifest in(String folder) throws IOException {
    if (!byFolder.containsKey(folder)) {
      String path = Manifest.pathIn(folder);
      byte[] bytes = tree.read(path);
      byFolder.put(
          folder, bytes == null ? null : new Manifest(realm, folder, FileTree.decode(bytes, path)));
    }
    return byFolder.get(folder);
  }

  /** That of the package which a folder belongs to. */
  @Nullable Manifest around(String folder) throws IOException {
    for (String at = folder;
        at != null && !("/" + at).endsWith("/" + PACKAGES);
        at = TreePaths.parent(at)) {
      Manifest manifest = in(at);
      if (manifest != null) {
        return manifest;
      }
    }
    return null;
  }
}
