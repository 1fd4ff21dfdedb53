package org.lambdajs.jsr223.module;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.module.ModuleFailure;

/** Looks for the module that a specifier means. */
final class Search {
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
    if (specifier.startsWith("node:")) {
      throw notFound("Node's built-in modules are not available");
    }
    return Specifiers.isUrl(specifier) ? atUrl(specifier) : inPackage(specifier, folder);
  }

  private ModuleFailure notFound(String reason) {
    return new ModuleFailure(rules.notFoundCode(), reason);
  }

  private String existing(@Nullable String found) throws IOException {
    if (found == null) {
      throw notFound(
          "there is no file "
              + missing
              + " in "
              + tree.baseUrl()
              + " (check the path, which starts at the importing file)");
    }
    return found;
  }

  private String inImports(String name, String folder) throws IOException {
    Manifest scope = manifests.around(folder);
    if (scope == null) {
      throw new ModuleFailure(
          "ERR_PACKAGE_IMPORT_NOT_DEFINED", "there is no package.json to define it");
    }
    String target = new Targets(realm, scope, rules).imported(name);
    return target.startsWith("./")
        ? existing(below(scope.folder, target))
        : inPackage(target, scope.folder);
  }

  private String atUrl(String url) throws IOException {
    String base = tree.baseUrl();
    if (!url.startsWith(base)) {
      boolean hasOurScheme = url.startsWith(base.substring(0, base.indexOf(':') + 1));
      throw new ModuleFailure(
          hasOurScheme || !rules.isImport()
              ? rules.notFoundCode()
              : "ERR_UNSUPPORTED_ESM_URL_SCHEME",
          "it lies outside the loader's root, " + base);
    }
    return existing(atRelativeUrl("", "./" + url.substring(base.length())));
  }

  /** An import is a URL, but a file that has the very name wins. */
  private @Nullable String below(String folder, String reference) throws IOException {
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
    return found != null ? found : asFolder(path);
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
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    String name = slash < 0 ? specifier : specifier.substring(0, slash);
    String subpath = "." + specifier.substring(name.length());
    Manifest own = manifests.around(folder);
    if (own != null && own.hasExports() && own.text("name").equals(name)) {
      return exported(own, subpath);
    }
    for (String at = folder; at != null && !name.isEmpty(); at = TreePaths.parent(at)) {
      String packages = TreePaths.child(at, Manifests.PACKAGES);
      Manifest manifest = manifests.in(TreePaths.resolve(packages, name));
      if (manifest != null && manifest.hasExports()) {
        return exported(manifest, subpath);
      }
      String found = below(packages, specifier);
      if (found != null || manifest != null) {
        return existing(found);
      }
    }
    missing = null;
    throw notFound(
        "no "
            + Manifests.PACKAGES
            + " in "
            + tree.baseUrl()
            + " has that package; the path of a file starts with ./ or ../");
  }

  private String exported(Manifest manifest, String subpath) throws IOException {
    String url = new Targets(realm, manifest, rules).exported(subpath);
    return existing(theVeryFile(manifest.folder, url));
  }

  /** No ending and no index is tried. */
  private @Nullable String theVeryFile(String folder, String url) throws IOException {
    String literal = TreePaths.resolve(folder, url);
    String found = literal.isEmpty() ? null : tree.locate(literal);
    if (found != null) {
      return found;
    }
    String path = pathFor(folder, Specifiers.pathOf(url));
    return withSuffix(path.isEmpty() ? null : tree.locate(path), url);
  }
}
