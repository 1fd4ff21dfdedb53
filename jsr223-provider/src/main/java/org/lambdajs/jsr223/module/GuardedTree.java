package org.lambdajs.jsr223.module;

import java.io.IOException;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.lambdajs.ModuleLoader;

/** Another loader's files, with its links and folders, for the tenants that a test admits. */
public final class GuardedTree extends FileTree {
  private final FileTree files;
  private final BiPredicate<String, @Nullable Object> test;

  public GuardedTree(ModuleLoader loader, BiPredicate<String, @Nullable Object> test) {
    this.files = FileTree.of(loader);
    this.test = test;
  }

  @Override
  public boolean allows(String path, @Nullable String importer, @Nullable Object tenant) {
    return test.test(path, tenant) && files.allows(path, importer, tenant);
  }

  @Override
  public byte @Nullable [] read(String path) throws IOException {
    return files.read(path);
  }

  @Override
  public @Nullable String locate(String path) throws IOException {
    return files.locate(path);
  }

  @Override
  public boolean isFolder(String path) throws IOException {
    return files.isFolder(path);
  }

  @Override
  public long knownSize(String path) throws IOException {
    return files.knownSize(path);
  }

  @Override
  boolean leavesByLink(String path) throws IOException {
    return files.leavesByLink(path);
  }

  @Override
  String baseUrl() {
    return files.baseUrl();
  }
}
