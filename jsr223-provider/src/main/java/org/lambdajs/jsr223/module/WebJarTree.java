package org.lambdajs.jsr223.module;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.ModuleLoader;

/**
 * A tree with the WebJars and mvnpm jars of a class path added as its {@code node_modules}. A jar's
 * Maven properties give its version, so nothing is listed, which OSGi and nested jars can't do.
 */
public final class WebJarTree extends FileTree {
  private static final String PACKAGES = Manifests.PACKAGES + "/";
  private static final String WEBJARS = "META-INF/resources/webjars/";
  private static final String MVNPM = "META-INF/resources/_static/";

  private final ClassLoader loader;
  private final @Nullable ModuleLoader own;

  /** Only the packages that exist, so that scripts can't make it grow. */
  private final Map<String, ResourceTree> packages = new ConcurrentHashMap<>();

  /** A file of a package, which may not exist. */
  private record Entry(ResourceTree jar, String path) {}

  /** The files of {@code own} come first. */
  public WebJarTree(ClassLoader loader, @Nullable ModuleLoader own) {
    this.loader = requireNonNull(loader, "loader");
    this.own = own;
  }

  /** Made for each use, since threads share this tree and that of a host's loader has state. */
  private FileTree ownTree() {
    return FileTree.of(own);
  }

  private @Nullable Entry entry(String path) throws IOException {
    if (!path.startsWith(PACKAGES)) {
      return null;
    }
    String rest = path.substring(PACKAGES.length());
    String name = Specifiers.packageOf(rest);
    ResourceTree jar = packages.get(name);
    if (jar == null && name.matches("(@[\\w-][\\w.-]*/)?[\\w-][\\w.-]*")) {
      jar = find(name);
    }
    if (jar == null) {
      return null;
    }
    packages.putIfAbsent(name, jar);
    return new Entry(jar, rest.substring(Math.min(name.length() + 1, rest.length())));
  }

  private @Nullable ResourceTree find(String name) throws IOException {
    int slash = name.indexOf('/');
    String artifact = name.substring(slash + 1);
    String scope = slash < 0 ? "" : name.substring(1, slash);
    String flat = scope.isEmpty() ? name : scope + "__" + artifact;
    ResourceTree jar = open("org.webjars.npm", flat, WEBJARS + flat);
    if (jar == null) {
      jar =
          scope.isEmpty()
              ? open("org.mvnpm", name, MVNPM + name)
              : open("org.mvnpm.at." + scope, artifact, MVNPM + "at/" + scope + "/" + artifact);
    }
    return jar != null ? jar : open("org.webjars", flat, WEBJARS + flat);
  }

  private @Nullable ResourceTree open(String group, String artifact, String folder)
      throws IOException {
    Properties maven = new Properties();
    String resource = "META-INF/maven/" + group + "/" + artifact + "/pom.properties";
    try (InputStream in = loader.getResourceAsStream(resource)) {
      if (in == null) {
        return null;
      }
      maven.load(in);
    }
    String version = maven.getProperty("version", "");
    String home = folder + "/" + version;
    // A jar that was packaged again has a number after the version, which its folder may lack. And
    // a WebJar keeps the top folder of npm's archive if that is not named "package".
    List<String> places =
        List.of(
            home,
            folder + "/" + version.replaceFirst("-\\d+$", ""),
            home + "/" + artifact + "-v" + version,
            home + "/" + artifact + "-" + version,
            home + "/" + artifact);
    for (String place : places) {
      ResourceTree jar = new ResourceTree(loader, place);
      if (jar.locate("package.json") != null) {
        return jar;
      }
    }
    return new ResourceTree(loader, home);
  }

  @Override
  public @Nullable String locate(String path) throws IOException {
    String found = ownTree().locate(path);
    Entry entry = found == null ? entry(path) : null;
    return entry != null && entry.jar.locate(entry.path) != null ? path : found;
  }

  @Override
  public byte @Nullable [] read(String path) throws IOException {
    String plain = TreePaths.resolve("", path);
    byte[] bytes = ownTree().read(plain);
    Entry entry = bytes == null ? entry(plain) : null;
    return entry == null ? bytes : entry.jar.read(entry.path);
  }

  @Override
  public boolean allows(String path, @Nullable String importer, @Nullable Object tenant) {
    return own == null || own.allows(path, importer, tenant);
  }

  @Override
  public boolean isFolder(String path) throws IOException {
    Entry entry = entry(path);
    return ownTree().isFolder(path)
        || (entry != null && (entry.path.isEmpty() || entry.jar.isFolder(entry.path)));
  }

  @Override
  public long knownSize(String path) throws IOException {
    return ownTree().knownSize(path);
  }

  @Override
  String baseUrl() {
    return own == null ? ModuleRoot.WEBJARS + "/" : ownTree().baseUrl();
  }

  @Override
  @Nullable String pathOf(String fileName) throws IOException {
    return fileName.startsWith(PACKAGES) ? super.pathOf(fileName) : ownTree().pathOf(fileName);
  }
}
