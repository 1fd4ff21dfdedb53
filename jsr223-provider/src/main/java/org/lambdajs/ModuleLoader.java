package org.lambdajs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.lambdajs.jsr223.module.DirectoryTree;
import org.lambdajs.jsr223.module.GuardedTree;
import org.lambdajs.jsr223.module.ResourceTree;
import org.lambdajs.jsr223.module.WebJarTree;

/**
 * The files that scripts may import, as a tree. The engine resolves specifiers, {@code
 * node_modules} and {@code package.json} over it, so a loader only reads. Engines may call it from
 * several threads at once.
 */
@FunctionalInterface
public interface ModuleLoader {
  /**
   * The bytes of a file, or null if there is no such file. The script sees the message of an
   * exception.
   *
   * @param path such as {@code lib/tax.js}: never absolute, and without a backslash or a segment
   *     that is empty, {@code .} or {@code ..}
   * @throws IOException if the file is there but can't be read
   */
  byte @Nullable [] read(String path) throws IOException;

  /**
   * Whether an evaluation may see a path, which need not exist. One that it may not see is missing
   * to it. The engine asks at each import, also of a module that it already holds, and never keeps
   * the answer.
   *
   * @param path as for {@link #read}
   * @param importer the path of the importing file; null if that lies outside the root, and for
   *     Node's {@code fs} and source maps
   * @param tenant the value of {@code lambdajs.tenant} when the evaluation began, or null
   */
  default boolean allows(String path, @Nullable String importer, @Nullable Object tenant) {
    return true;
  }

  /**
   * These files, for each tenant only those whose paths pass the test. Unlike a loader that wraps
   * this one, it also tests where a link leads.
   */
  default ModuleLoader guardedBy(BiPredicate<String, @Nullable Object> pathAndTenant) {
    return new GuardedTree(this, requireNonNull(pathAndTenant, "pathAndTenant"));
  }

  /** The files below a directory. A file behind a link that leads out of it is not found. */
  static ModuleLoader directory(Path root) {
    return new DirectoryTree(root);
  }

  /** The resources below a folder of the class path, such as {@code com/shop/scripts}. */
  static ModuleLoader classPath(ClassLoader loader, String root) {
    return new ResourceTree(loader, root);
  }

  /** The WebJars and mvnpm jars on a class path, as the packages in {@code node_modules}. */
  static ModuleLoader webJars(ClassLoader loader) {
    return new WebJarTree(loader, null);
  }

  /** As {@link #webJars(ClassLoader)}, beside the files of another loader, which come first. */
  static ModuleLoader webJars(ClassLoader loader, ModuleLoader own) {
    return new WebJarTree(loader, requireNonNull(own, "own"));
  }
}
