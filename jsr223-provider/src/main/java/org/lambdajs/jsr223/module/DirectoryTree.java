package org.lambdajs.jsr223.module;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The files below a directory. */
public final class DirectoryTree extends FileTree {
  private final Path root;

  public DirectoryTree(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /** Looked up each time, since deployments switch a link to the current release. */
  private Path realRoot() throws IOException {
    if (!Files.isDirectory(root)) {
      throw new IOException("the loader's root, " + root + ", is not a directory");
    }
    return root.toRealPath();
  }

  private static @Nullable Path find(Path realRoot, String path) throws IOException {
    try {
      // On Windows, a path that starts with a drive replaces the root.
      Path file = realRoot.resolve(TreePaths.resolve("", path));
      return file.startsWith(realRoot) && Files.isRegularFile(file)
          ? confine(realRoot, realRoot.relativize(file).toString())
          : null;
    } catch (InvalidPathException noSuchName) {
      return null;
    }
  }

  @Override
  public @Nullable String locate(String path) throws IOException {
    Path realRoot = realRoot();
    Path file = find(realRoot, path);
    return file == null ? null : below(realRoot, file);
  }

  @Override
  public byte @Nullable [] read(String path) throws IOException {
    Path file = find(realRoot(), path);
    try {
      return file == null ? null : Files.readAllBytes(file);
    } catch (java.nio.file.AccessDeniedException e) {
      throw new IOException("permission to read " + path + " is denied", e);
    }
  }

  @Override
  public boolean isFolder(String path) throws IOException {
    Path realRoot = realRoot();
    try {
      Path folder = realRoot.resolve(TreePaths.resolve("", path));
      return folder.startsWith(realRoot)
          && Files.isDirectory(folder)
          && folder.toRealPath().startsWith(realRoot);
    } catch (InvalidPathException noSuchName) {
      return false;
    }
  }

  @Override
  boolean leavesByLink(String path) throws IOException {
    Path realRoot = realRoot();
    try {
      Path place = realRoot;
      for (Path name : root.getFileSystem().getPath(path)) {
        place = place.resolve(name);
        if (Files.isSymbolicLink(place)) {
          Path target = place.resolveSibling(Files.readSymbolicLink(place)).normalize();
          return !target.startsWith(realRoot) && !target.startsWith(root);
        }
      }
      return false;
    } catch (InvalidPathException noSuchName) {
      return false;
    }
  }

  @Override
  public long knownSize(String path) throws IOException {
    Path file = find(realRoot(), path);
    return file == null ? 0 : Files.size(file);
  }

  @Override
  String baseUrl() {
    String url = root.toUri().toString();
    return url.endsWith("/") ? url : url + "/";
  }

  /** A host names a file from the root, from the working directory, or in full. */
  @Override
  @Nullable String pathOf(String fileName) throws IOException {
    Path realRoot = realRoot();
    String fromRoot = super.pathOf(fileName);
    try {
      Path given = root.getFileSystem().getPath(fileName);
      if (!given.isAbsolute() && fromRoot != null && Files.exists(realRoot.resolve(fromRoot))) {
        return fromRoot;
      }
      Path file = given.toAbsolutePath().normalize();
      Path real = Files.exists(file) ? file.toRealPath() : file;
      if (real.startsWith(realRoot) && (given.isAbsolute() || Files.exists(real))) {
        return below(realRoot, real);
      }
      if (given.isAbsolute()) {
        return file.startsWith(root) ? below(root, file) : null;
      }
      return fromRoot;
    } catch (InvalidPathException noSuchName) {
      return fromRoot;
    }
  }

  private static String below(Path folder, Path file) {
    return folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/");
  }
}
