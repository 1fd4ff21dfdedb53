package org.lambdajs.jsr223.module;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tree as one importer may see it for one tenant. It serves one search, and notes what it finds.
 */
final class VisibleFiles extends FileTree {
  /** The loader's word on each path. While that stands, so does the outcome of the search. */
  final Map<String, Boolean> permissions = new HashMap<>();

  final KnownFiles found = KnownFiles.empty();

  private final FileTree tree;
  private final @Nullable String importer;
  private final @Nullable Object tenant;
  private final KnownFiles known;

  VisibleFiles(
      FileTree tree, @Nullable String importer, @Nullable Object tenant, KnownFiles known) {
    this.tree = tree;
    this.importer = importer;
    this.tenant = tenant;
    this.known = known;
  }

  boolean shows(String path) throws IOException {
    Boolean allowed = permissions.get(path);
    if (allowed == null) {
      try {
        allowed = tree.allows(path, importer, tenant);
      } catch (RuntimeException e) {
        throw new IOException("the loader failed on " + path + " with " + e, e);
      }
      permissions.put(path, allowed);
    }
    return allowed;
  }

  boolean agreesWith(Map<String, Boolean> earlier) throws IOException {
    for (Map.Entry<String, Boolean> permission : earlier.entrySet()) {
      if (shows(permission.getKey()) != permission.getValue()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable String locate(String path) throws IOException {
    if (!shows(path)) {
      return null;
    }
    Optional<String> place = known.places().get(path);
    if (place == null) {
      place = Optional.ofNullable(tree.locate(path));
    }
    found.places().put(path, place);
    return place.isPresent() && shows(place.get()) ? place.get() : null;
  }

  @Override
  public byte @Nullable [] read(String path) throws IOException {
    return shows(path) ? tree.read(path) : null;
  }

  @Override
  public boolean isFolder(String path) throws IOException {
    // A loader is asked only about files.
    if (!shows(Manifest.pathIn(path))) {
      return false;
    }
    Boolean isFolder = known.folders().get(path);
    if (isFolder == null) {
      isFolder = tree.isFolder(path);
    }
    found.folders().put(path, isFolder);
    return isFolder;
  }

  /** The text of a folder's {@code package.json}, or nothing. */
  Optional<String> manifestIn(String folder) throws IOException {
    Optional<String> text = known.manifests().get(folder);
    if (text == null) {
      String path = Manifest.pathIn(folder);
      byte[] bytes = tree.read(path);
      text = bytes == null ? Optional.empty() : Optional.of(decode(bytes, path));
    }
    return text;
  }

  @Override
  public long knownSize(String path) throws IOException {
    return shows(path) ? tree.knownSize(path) : 0;
  }

  @Override
  boolean leavesByLink(String path) throws IOException {
    return !path.isEmpty() && shows(path) && tree.leavesByLink(path);
  }

  @Override
  String baseUrl() {
    return tree.baseUrl();
  }
}
