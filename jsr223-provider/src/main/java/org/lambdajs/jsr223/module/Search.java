package org.lambdajs.jsr223.module;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.module.ModuleFailure;

/** Looks for the module that a specifier means. */
final class Search {
  static final String FOLDER_IMPORT = "ERR_UNSUPPORTED_DIR_IMPORT";

  private static final List<String> ENDINGS = List.of("", ".js", ".json");

  private final Realm realm;
  private final FileTree tree;
  private final Manifests manifests;
  private final Rules rules;

  /** The name that the search came to but found no file for, if it got so far. */
  @Nullable String missing;

  Search(Realm realm, FileTree tree, Manifests manifests, Rules rules) {
    this.realm = realm;
    this.tree = tree;
    this.manifests = manifests;
    this.rules = rules;
  }

  /** The module's path, and for an import the query and the fragment that came with it. */
  String find(String specifier, String folder) throws IOException {
    if (Specifiers.isRelative(specifier) || specifier.startsWith("/")) {
      return existing(below(folder, specifier));
    }
    if (specifier.startsWith("#")) {
      return inImports(specifier, folder);
    }
    if (specifier.startsWith(BuiltinNames.SCHEME)) {
      return builtin(specifier);
    }
    return Specifiers.isUrl(specifier) ? atUrl(specifier) : inPackage(specifier, folder);
  }

  private String builtin(String specifier) throws ModuleFailure {
    if (!rules.followsNode()) {
      throw notFound("Node's built-in modules are not available unless lambdajs.node is true");
    }
    String name = BuiltinNames.find(specifier);
    if (name == null) {
      throw new ModuleFailure("ERR_UNKNOWN_BUILTIN_MODULE", "there is no such built-in module");
    }
    return BuiltinNames.SCHEME + name;
  }

  private ModuleFailure notFound(String reason) {
    return new ModuleFailure(rules.notFoundCode(), reason);
  }

  private void explainOutwardLink() throws IOException {
    if (missing != null && tree.leavesByLink(missing)) {
      throw notFound(missing + " is behind a link that leads out of the loader's root");
    }
  }

  private String existing(@Nullable String found) throws IOException {
    if (found == null) {
      explainOutwardLink();
      throw notFound(
          "there is no file "
              + missing
              + " in "
              + rules.rootOf(tree)
              + " (check the path, which starts at the importing file"
              + (rules.needsVeryFile() ? " and needs its ending)" : ")"));
    }
    return found;
  }

  private String inImports(String name, String folder) throws IOException {
    Manifest scope = manifests.around(folder);
    if (rules.followsNode()) {
      if (!rules.isImport() && (scope == null || scope.field("imports") == NULL)) {
        return inPackage(name, folder);
      }
      if (name.equals("#") || name.startsWith("#/") || name.endsWith("/")) {
        throw new ModuleFailure("ERR_INVALID_MODULE_SPECIFIER", "no import can have that name");
      }
    }
    if (scope == null) {
      throw new ModuleFailure(
          "ERR_PACKAGE_IMPORT_NOT_DEFINED", "there is no package.json to define it");
    }
    String target = new Targets(realm, scope, rules).imported(name);
    if (!target.startsWith("./")) {
      return inPackage(target, scope.folder);
    }
    return existing(
        rules.followsNode() ? theVeryFile(scope.folder, target) : below(scope.folder, target));
  }

  private String atUrl(String url) throws IOException {
    String base = rules.followsNode() ? Resolver.NODE_ROOT : tree.baseUrl();
    if (!url.startsWith(base) || (rules.followsNode() && !rules.isImport())) {
      boolean hasOurScheme = url.startsWith(base.substring(0, base.indexOf(':') + 1));
      throw new ModuleFailure(
          hasOurScheme || !rules.isImport()
              ? rules.notFoundCode()
              : "ERR_UNSUPPORTED_ESM_URL_SCHEME",
          "it lies outside the loader's root, " + base);
    }
    String relative = "./" + url.substring(base.length());
    return existing(
        rules.needsVeryFile() ? theVeryFile("", relative) : atRelativeUrl("", relative));
  }

  /** An import is a URL, but a file that has the very name wins. */
  private @Nullable String below(String folder, String reference) throws IOException {
    if (rules.needsVeryFile()) {
      return theVeryFile(folder, reference);
    }
    String found = atPath(folder, reference);
    boolean readsOtherwise = reference.contains("%") || !Specifiers.suffixOf(reference).isEmpty();
    return found == null && rules.isImport() && readsOtherwise
        ? atRelativeUrl(folder, reference)
        : found;
  }

  private @Nullable String atRelativeUrl(String folder, String url) throws IOException {
    return withSuffix(atPath(folder, Specifiers.pathOf(url)), url);
  }

  private @Nullable String withSuffix(@Nullable String found, String url) {
    String suffix = rules.isImport() ? Specifiers.suffixOf(url) : "";
    if (found == null) {
      missing += suffix;
      return null;
    }
    return found + suffix;
  }

  private @Nullable String atPath(String folder, String reference) throws IOException {
    String path = pathFor(folder, reference);
    String found = Specifiers.namesFolder(reference) ? null : asFile(path);
    found = found != null ? found : asFolder(path);
    return found != null ? found : TypeScriptFiles.locate(tree, path);
  }

  private String pathFor(String folder, String reference) throws IOException {
    String path = TreePaths.resolve(folder, reference);
    missing = reference.endsWith("/") ? TreePaths.child(path, "") : path;
    return path;
  }

  private @Nullable String asFile(String path) throws IOException {
    String found = null;
    for (int i = 0; found == null && i < ENDINGS.size() && !path.isEmpty(); i++) {
      found = tree.locate(path + ENDINGS.get(i));
    }
    return found;
  }

  private @Nullable String asFolder(String folder) throws IOException {
    Manifest manifest = manifests.in(folder);
    for (String field : rules.entryFields()) {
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

  private String inPackage(String specifier, String folder) throws IOException {
    if (rules.followsNode() && BuiltinNames.find(specifier) != null) {
      return builtin(specifier);
    }
    String name = Specifiers.packageOf(specifier);
    if (rules.needsVeryFile() && !name.matches("(@[^/%\\\\]*/[^%\\\\]*|[^@.%\\\\][^%\\\\]*)?")) {
      throw new ModuleFailure("ERR_INVALID_MODULE_SPECIFIER", name + " can't be a package's name");
    }
    String subpath = "." + specifier.substring(name.length());
    Manifest own = manifests.around(folder);
    if (own != null && own.hasExports() && own.text("name").equals(name)) {
      return exported(own, subpath);
    }
    for (String at = folder; at != null && !name.isEmpty(); at = TreePaths.parent(at)) {
      String packages = TreePaths.child(at, Manifests.PACKAGES);
      String home = TreePaths.resolve(packages, name);
      Manifest manifest = manifests.in(home);
      if (manifest != null && manifest.hasExports()) {
        return exported(manifest, subpath);
      }
      boolean isEntry = rules.needsVeryFile() && subpath.equals(".");
      String found = isEntry ? asFolder(pathFor(home, subpath)) : below(packages, specifier);
      if (found != null || endsSearch(manifest, home)) {
        return existing(found);
      }
    }
    explainOutwardLink();
    missing = null;
    if (BuiltinNames.find(specifier) != null) {
      return builtin(specifier);
    }
    throw notFound(
        "no "
            + Manifests.PACKAGES
            + " in "
            + rules.rootOf(tree)
            + " has that package; the path of a file starts with ./ or ../");
  }

  /** Node's {@code require} goes on to the outer folders if a package lacks the file. */
  private boolean endsSearch(@Nullable Manifest manifest, String home) throws IOException {
    return rules.followsNode()
        ? rules.isImport() && (manifest != null || tree.isFolder(home))
        : manifest != null;
  }

  private String exported(Manifest manifest, String subpath) throws IOException {
    String url = new Targets(realm, manifest, rules).exported(subpath);
    return existing(theVeryFile(manifest.folder, url));
  }

  /** No ending and no index is tried. */
  private @Nullable String theVeryFile(String folder, String url) throws IOException {
    String literal = TreePaths.resolve(folder, url);
    String found = literal.isEmpty() || rules.followsNode() ? null : tree.locate(literal);
    if (found != null) {
      return found;
    }
    String path = pathFor(folder, Specifiers.pathOf(url));
    boolean namesFolder = path.isEmpty() || Specifiers.namesFolder(Specifiers.pathOf(url));
    found = namesFolder ? null : tree.locate(path);
    if (found == null && rules.needsVeryFile() && (path.isEmpty() || tree.isFolder(path))) {
      throw new ModuleFailure(FOLDER_IMPORT, "/" + path + " is a folder; name a file in it");
    }
    return withSuffix(found, url);
  }
}
