package org.lambdajs.jsr223.module;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The resources below a folder of the class path. */
public final class ResourceTree extends FileTree {
  private final ClassLoader loader;
  private final String root;

  public ResourceTree(ClassLoader loader, String root) {
    String folder = TreePaths.follow("", root);
    if (folder == null) {
      throw new IllegalArgumentException("The root " + root + " leads out of the class path");
    }
    this.loader = requireNonNull(loader, "loader");
    this.root = folder;
  }

  @Override
  public @Nullable String locate(String path) throws IOException {
    String plain = TreePaths.resolve("", path);
    String name = TreePaths.child(root, plain);
    URL url = loader.getResource(name);
    if (url == null || plain.isEmpty()) {
      return null;
    }
    boolean isFile =
        url.getProtocol().equals("file")
            ? isFileInRoot(url, plain)
            : loader.getResource(name + "/") == null;
    return isFile ? plain : null;
  }

  @Override
  public boolean isFolder(String path) throws IOException {
    String name = TreePaths.child(root, TreePaths.resolve("", path));
    return (loader.getResource(name + "/") != null && locate(path) == null) || super.isFolder(path);
  }

  /** A directory on the class path can hold links, which a class loader follows anywhere. */
  private static boolean isFileInRoot(URL url, String path) throws IOException {
    Path file;
    try {
      file = Path.of(url.toURI());
    } catch (URISyntaxException unescaped) {
      file = new java.io.File(url.getPath()).toPath();
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    Path folder = file;
    for (int i = path.split("/", -1).length; i > 0; i--) {
      folder = requireNonNull(folder.getParent());
    }
    return confine(folder.toRealPath(), path) != null;
  }

  @Override
  public byte @Nullable [] read(String path) throws IOException {
    String found = locate(path);
    if (found == null) {
      return null;
    }
    try (InputStream in = loader.getResourceAsStream(TreePaths.child(root, found))) {
      return in == null ? null : in.readAllBytes();
    }
  }

  @Override
  String baseUrl() {
    return "classpath:/" + TreePaths.child(root, "");
  }

  /** A host names a resource from the root, or in full. */
  @Override
  @Nullable String pathOf(String fileName) throws IOException {
    String path =
        super.pathOf(
            fileName.startsWith(ModuleRoot.CLASS_PATH)
                ? fileName.substring(ModuleRoot.CLASS_PATH.length())
                : fileName);
    return path != null && path.startsWith(root + "/") && locate(path) == null
        ? path.substring(root.length() + 1)
        : path;
  }
}
