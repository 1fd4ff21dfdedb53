package org.lambdajs.jsr223.module;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.module.ModuleLoader;
import org.lambdajs.jsr223.text.SourceDecoder;

/** Resolves specifiers for one realm, and remembers the answers. A module's name is its path. */
public final class Resolver implements ModuleLoader {
  private static final String IMPORT = "import";
  private static final String REQUIRE = "require";
  private static final String PACKAGES = "node_modules";
  private static final List<String> ENDINGS = List.of("", ".js", ".json");

  private final Realm realm;
  private final FileTree tree;
  private final boolean allowsCommonJs;
  private final Map<String, @Nullable Manifest> manifests = new HashMap<>();
  private final Map<List<String>, String> answers = new HashMap<>();

  public Resolver(Realm realm, org.lambdajs.ModuleLoader loader, boolean allowsCommonJs) {
    this.realm = realm;
    this.tree = FileTree.of(loader);
    this.allowsCommonJs = allowsCommonJs;
  }

  @Override
  public String resolve(String specifier, String referrer) throws IOException {
    return answer(specifier, referrer, IMPORT);
  }

  @Override
  public String resolveRequired(String specifier, String referrer) throws IOException {
    return answer(specifier, referrer, REQUIRE);
  }

  private String answer(String specifier, String referrer, String condition) throws IOException {
    List<String> question = List.of(specifier, referrer, condition);
    String name = answers.get(question);
    if (name == null) {
      realm.agent.requireHeadroom();
      realm.agent.charge(specifier.length());
      String path = tree.pathOf(referrer);
      if (path == null && isRelative(specifier)) {
        throw new IOException("that file lies outside the loader's root, " + tree.baseUrl());
      }
      String folder = path == null ? null : TreePaths.parent(path);
      name = find(specifier, folder == null ? "" : folder, condition);
      answers.put(question, name);
    }
    return name;
  }

  private static boolean isRelative(String specifier) {
    return (specifier + "/").startsWith("./") || (specifier + "/").startsWith("../");
  }

  private String find(String specifier, String folder, String condition) throws IOException {
    if (isRelative(specifier) || specifier.startsWith("/")) {
      return atPath(folder, specifier, condition);
    }
    if (specifier.startsWith("#")) {
      Manifest scope = scopeOf(folder);
      if (scope == null) {
        throw new IOException("there is no package.json to define it");
      }
      return find(scope.imported(specifier, condition), scope.folder, condition);
    }
    if (specifier.startsWith("node:")) {
      throw new IOException("Node's built-in modules are not available");
    }
    return specifier.contains(":")
        ? atUrl(specifier, condition)
        : inPackage(specifier, folder, condition);
  }

  private String atUrl(String url, String condition) throws IOException {
    String base = tree.baseUrl();
    if (!url.startsWith(base)) {
      throw new IOException("it lies outside the loader's root, " + base);
    }
    try {
      return atPath("", new URI("./" + url.substring(base.length())).getPath(), condition);
    } catch (URISyntaxException e) {
      throw new IOException("it is not a valid URL", e);
    }
  }

  private String atPath(String folder, String reference, String condition) throws IOException {
    String path = TreePaths.resolve(folder, reference);
    boolean namesFolder = reference.endsWith("/") || reference.endsWith(".");
    String found = namesFolder ? null : asFile(path);
    return existing(found != null ? found : asFolder(path, condition), path);
  }

  private String existing(@Nullable String found, String path) throws IOException {
    if (found == null) {
      throw new IOException(
          "there is no file "
              + path
              + " in "
              + tree.baseUrl()
              + " (check the path, which starts at the importing file)");
    }
    return found;
  }

  private @Nullable String asFile(String path) throws IOException {
    String found = null;
    for (int i = 0; found == null && i < ENDINGS.size() && !path.isEmpty(); i++) {
      found = tree.locate(path + ENDINGS.get(i));
    }
    return found;
  }

  private @Nullable String asFolder(String folder, String condition) throws IOException {
    Manifest manifest = manifestOf(folder);
    for (String field : condition.equals(IMPORT) ? List.of("module", "main") : List.of("main")) {
      if (manifest != null && !manifest.text(field).isEmpty()) {
        String entry = TreePaths.resolve(folder, "./" + manifest.text(field));
        String found = asFile(entry);
        found = found != null ? found : asFile(TreePaths.child(entry, "index"));
        if (found != null) {
          return found;
        }
      }
    }
    return asFile(TreePaths.child(folder, "index"));
  }

  private String inPackage(String specifier, String folder, String condition) throws IOException {
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    String name = slash < 0 ? specifier : specifier.substring(0, slash);
    String subpath = "." + specifier.substring(name.length());
    Manifest own = scopeOf(folder);
    if (own != null && own.hasExports() && own.text("name").equals(name)) {
      return exported(own, subpath, condition);
    }
    for (String at = folder; at != null && !name.isEmpty(); at = TreePaths.parent(at)) {
      String home = TreePaths.resolve(at, PACKAGES + "/" + name);
      Manifest manifest = manifestOf(home);
      if (manifest != null && manifest.hasExports()) {
        return exported(manifest, subpath, condition);
      }
      String path = TreePaths.resolve(home, subpath);
      String found = asFile(path);
      found = found != null ? found : asFolder(path, condition);
      if (found != null || manifest != null) {
        return existing(found, path);
      }
    }
    throw new IOException(
        "no "
            + PACKAGES
            + " in "
            + tree.baseUrl()
            + " has that package; the path of a file starts with ./ or ../");
  }

  private String exported(Manifest manifest, String subpath, String condition) throws IOException {
    String path = manifest.exported(subpath, condition);
    return existing(path.isEmpty() ? null : tree.locate(path), path);
  }

  private @Nullable Manifest manifestOf(String folder) throws IOException {
    if (!manifests.containsKey(folder)) {
      String path = Manifest.pathIn(folder);
      byte[] bytes = tree.read(path);
      manifests.put(
          folder, bytes == null ? null : new Manifest(realm, folder, decode(bytes, path)));
    }
    return manifests.get(folder);
  }

  /** The package that a folder belongs to. */
  private @Nullable Manifest scopeOf(String folder) throws IOException {
    for (String at = folder;
        at != null && !("/" + at).endsWith("/" + PACKAGES);
        at = TreePaths.parent(at)) {
      Manifest manifest = manifestOf(at);
      if (manifest != null) {
        return manifest;
      }
    }
    return null;
  }

  @Override
  public Format format(String name) throws IOException {
    if (name.endsWith(".json")) {
      return Format.JSON;
    }
    if (name.endsWith(".cjs")) {
      if (!allowsCommonJs) {
        throw new IOException(name + " is CommonJS; set lambdajs.commonJs to true");
      }
      return Format.COMMON_JS;
    }
    if (name.endsWith(".mjs") || !allowsCommonJs) {
      return Format.MODULE;
    }
    // A package whose type is commonjs may still name ES modules in its module field.
    Manifest scope = scopeOf(requireNonNull(TreePaths.parent(name)));
    return scope != null && scope.text("type").equals("module") ? Format.MODULE : Format.EITHER;
  }

  @Override
  public String read(String name) throws IOException {
    byte[] bytes = tree.read(name);
    if (bytes == null) {
      throw new IOException("the file " + name + " has gone");
    }
    realm.agent.charge(bytes.length);
    return decode(bytes, name);
  }

  private static String decode(byte[] bytes, String path) throws IOException {
    try {
      return SourceDecoder.decode(bytes, StandardCharsets.UTF_8, "save the file as UTF-8");
    } catch (IOException e) {
      throw new IOException("in " + path + ", " + e.getMessage(), e);
    }
  }

  @Override
  public String nameOf(String fileName) {
    try {
      String path = tree.pathOf(fileName);
      return path == null ? fileName : path;
    } catch (IOException reportedByTheFirstImport) {
      return fileName;
    }
  }

  @Override
  public String url(String name) {
    try {
      String path = tree.pathOf(name);
      return path == null
          ? name
          : tree.baseUrl() + new URI(null, null, "/" + path, null).toASCIIString().substring(1);
    } catch (IOException | URISyntaxException e) {
      return name;
    }
  }
}
