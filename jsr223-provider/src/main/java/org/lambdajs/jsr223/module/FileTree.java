package org.lambdajs.jsr223.module;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.ModuleLoader;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.jsr223.text.SourceDecoder;

/** A loader, with what the ready ones know beyond the bytes of a file. */
@Unscoped
public abstract class FileTree implements ModuleLoader {
  static final String NO_LOADER = "the host's loader (it has none; set lambdajs.modules)";

  /** A tree without files if there is no loader. */
  public static FileTree of(@Nullable ModuleLoader loader) {
    if (loader == null) {
      return new Supplied(path -> null, NO_LOADER);
    }
    return loader instanceof FileTree tree ? tree : new Supplied(loader, "module:/");
  }

  /** The path of the file once links are followed, or null if there is no such file. */
  public abstract @Nullable String locate(String path) throws IOException;

  /** A loader that only reads shows a folder by the files that make it a package. */
  public boolean isFolder(String path) throws IOException {
    return read(Manifest.pathIn(path)) != null || read(TreePaths.child(path, "index.js")) != null;
  }

  /** Whether the path is known to pass a link that leaves the tree, whatever lies behind that. */
  boolean leavesByLink(String path) throws IOException {
    return false;
  }

  /** The size of a file, or 0 if only reading it would tell. */
  public long knownSize(String path) throws IOException {
    return 0;
  }

  /** What {@code import.meta.url} starts with; it ends in a slash. */
  abstract String baseUrl();

  /** The path for a name that the host gave a script, or null if that lies outside the tree. */
  @Nullable String pathOf(String fileName) throws IOException {
    return TreePaths.follow("", fileName.replace('\\', '/'));
  }

  static String decode(byte[] bytes, String path) throws IOException {
    try {
      return SourceDecoder.decode(bytes, StandardCharsets.UTF_8, "save the file as UTF-8");
    } catch (IOException e) {
      throw new IOException("in " + path + ", " + e.getMessage(), e);
    }
  }

  /** The files that one importer may see for a tenant. */
  public final FileTree seenBy(@Nullable String importer, @Nullable Object tenant) {
    return new VisibleFiles(this, importer, tenant, KnownFiles.NONE);
  }

  /** The loader that the host gave. */
  ModuleLoader origin() {
    return this;
  }

  /**
   * The real place of a file, or null if that is not below the real root. A refusal would tell
   * which files exist out there.
   */
  static @Nullable Path confine(Path realRoot, String path) throws IOException {
    Path real = realRoot.resolve(path).toRealPath();
    return real.startsWith(realRoot) ? real : null;
  }

  /** The host's own loader. It may be slow, so a file is not read again just after it was found. */
  private static final class Supplied extends FileTree {
    private final ModuleLoader loader;
    private final String baseUrl;
    private final Map<String, byte[]> located = new HashMap<>();

    Supplied(ModuleLoader loader, String baseUrl) {
      this.baseUrl = baseUrl;
      this.loader = loader;
    }

    @Override
    public @Nullable String locate(String path) throws IOException {
      byte[] bytes = read(path);
      if (bytes == null) {
        return null;
      }
      located.put(path, bytes);
      return path;
    }

    @Override
    public byte @Nullable [] read(String path) throws IOException {
      byte[] bytes = located.remove(path);
      try {
        return bytes != null ? bytes : loader.read(path);
      } catch (RuntimeException e) {
        throw new IOException("the loader failed on " + path + " with " + e, e);
      }
    }

    @Override
    public boolean allows(String path, @Nullable String importer, @Nullable Object tenant) {
      return loader.allows(path, importer, tenant);
    }

    @Override
    ModuleLoader origin() {
      return loader;
    }

    @Override
    String baseUrl() {
      return baseUrl;
    }
  }
}
