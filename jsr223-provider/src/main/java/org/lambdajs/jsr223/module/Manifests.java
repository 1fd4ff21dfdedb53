package org.lambdajs.jsr223.module;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;

/** The {@code package.json} files of a tree, each read once. */
final class Manifests {
  static final String PACKAGES = "node_modules";

  /** A folder's manifest as it was read, for whichever tenant. */
  record Reading(Optional<String> text, @Nullable Manifest manifest) {}

  private final Realm realm;
  private final VisibleFiles files;
  private final Map<String, Reading> byFolder;

  /** {@code byFolder} lasts from one search to the next. */
  Manifests(Realm realm, VisibleFiles files, Map<String, Reading> byFolder) {
    this.realm = realm;
    this.files = files;
    this.byFolder = byFolder;
  }

  @Nullable Manifest in(String folder) throws IOException {
    if (!files.shows(Manifest.pathIn(folder))) {
      return null;
    }
    Reading reading = byFolder.get(folder);
    if (reading == null) {
      Optional<String> text = files.manifestIn(folder);
      reading = new Reading(text, text.isEmpty() ? null : new Manifest(realm, folder, text.get()));
      byFolder.put(folder, reading);
    }
    files.found.manifests().put(folder, reading.text());
    return reading.manifest();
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
