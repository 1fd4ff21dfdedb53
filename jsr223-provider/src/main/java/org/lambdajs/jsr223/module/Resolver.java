package org.lambdajs.jsr223.module;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.module.ModuleFailure;
import org.lambdajs.engine.runtime.module.ModuleLoader;

/**
 * Resolves specifiers for one realm, and remembers the answers. A module's name is its path,
 * followed by the query and the fragment with which it was imported.
 */
public final class Resolver implements ModuleLoader {
  /** To Node's modules, the loader's root is that of the file system. */
  static final String NODE_ROOT = "file:///";

  private final Realm realm;
  private final FileTree tree;
  private final Supplier<@Nullable Object> tenant;
  private final Map<String, Manifests.Reading> manifests = new HashMap<>();
  private final boolean allowsCommonJs;
  private final @Nullable Function<String, Object> builtins;
  private final Map<List<String>, Answer> answers = new HashMap<>();
  @Unscoped private final KnownFiles inherited;
  private final KnownFiles learnt = KnownFiles.empty();

  /** It holds for any tenant to whom the loader gives the same permissions. */
  private record Answer(String name, @Nullable String importer, Map<String, Boolean> permissions) {}

  /** With {@code builtins}, which gives the exports of Node's modules, it resolves as Node does. */
  public Resolver(
      Realm realm,
      FileTree tree,
      KnownFiles inherited,
      Supplier<@Nullable Object> tenant,
      boolean allowsCommonJs,
      @Nullable Function<String, Object> builtins) {
    this.realm = realm;
    this.tree = tree;
    this.inherited = inherited;
    this.tenant = tenant;
    this.allowsCommonJs = allowsCommonJs;
    this.builtins = builtins;
  }

  @Override
  public boolean followsNode() {
    return builtins != null;
  }

  private boolean isBuiltin(String name) {
    return followsNode() && name.startsWith(BuiltinNames.SCHEME) && BuiltinNames.find(name) != null;
  }

  @Override
  public Object builtin(String name) {
    return requireNonNull(builtins).apply(requireNonNull(BuiltinNames.find(name)));
  }

  @Override
  public String resolve(String specifier, String referrer) throws IOException {
    String name = answer(specifier, referrer, new Rules(true, followsNode()));
    if (followsNode()
        && !withoutSuffix(name).matches("(?s)(.*/)?(\\.?[^./]*|[^/]*\\.([cm]?[jt]s|json))")) {
      throw new ModuleFailure("ERR_UNKNOWN_FILE_EXTENSION", name + " is neither a script nor JSON");
    }
    return name;
  }

  @Override
  public String resolveRequired(String specifier, String referrer) throws IOException {
    return answer(specifier, referrer, new Rules(false, followsNode()));
  }

  @Override
  public String resolveToUrl(String specifier, String referrer) throws IOException {
    Rules rules = new Rules(true, followsNode());
    Search search = search(visibleTo(importerOf(referrer), KnownFiles.NONE), rules);
    try {
      return url(find(search, specifier, referrer));
    } catch (ModuleFailure failure) {
      String missing = search.missing;
      boolean isPlace =
          failure.code.equals(rules.notFoundCode()) || failure.code.equals(Search.FOLDER_IMPORT);
      if (missing == null || !isPlace) {
        throw failure;
      }
      int end = Specifiers.suffixStart(missing, 0);
      return urlOf(missing.substring(0, end)) + missing.substring(end);
    }
  }

  private String answer(String specifier, String referrer, Rules rules) throws IOException {
    List<String> question = List.of(specifier, referrer, rules.verb());
    Answer answer = answers.get(question);
    if (answer != null
        && visibleTo(answer.importer(), inherited).agreesWith(answer.permissions())) {
      return answer.name();
    }
    String importer = importerOf(referrer);
    VisibleFiles files = visibleTo(importer, inherited);
    String name;
    try {
      name = find(search(files, rules), specifier, referrer);
    } catch (ModuleFailure failure) {
      if (inherited.places().isEmpty()) {
        throw failure;
      }
      // The file may have come after the checkpoint.
      manifests.values().removeIf(reading -> reading.manifest() == null);
      files = visibleTo(importer, KnownFiles.NONE);
      name = find(search(files, rules), specifier, referrer);
    }
    learnt.addAll(files.found);
    answers.put(question, new Answer(name, importer, files.permissions));
    return name;
  }

  /** What a checkpoint hands to the resolvers of its copies. */
  public KnownFiles knownFiles() {
    KnownFiles all = KnownFiles.empty();
    all.addAll(inherited);
    all.addAll(learnt);
    return all;
  }

  private @Nullable String importerOf(String referrer) throws IOException {
    return tree.pathOf(withoutSuffix(referrer));
  }

  private VisibleFiles visibleTo(@Nullable String importer, KnownFiles known) {
    return new VisibleFiles(tree, importer, tenant.get(), known);
  }

  private Search search(VisibleFiles files, Rules rules) {
    return new Search(realm, files, new Manifests(realm, files, manifests), rules);
  }

  private String find(Search search, String specifier, String referrer) throws IOException {
    realm.agent.requireHeadroom();
    realm.agent.charge(specifier.length());
    String path = importerOf(referrer);
    if (path == null && Specifiers.isRelative(specifier)) {
      String root = followsNode() ? NODE_ROOT : tree.baseUrl();
      throw new IOException("that file lies outside the loader's root, " + root);
    }
    String folder = path == null ? null : TreePaths.parent(path);
    return search.find(specifier, folder == null ? "" : folder);
  }

  /** A file's own name may have a {@code ?} or {@code #} too, so only the tree can tell. */
  private String withoutSuffix(String name) throws IOException {
    int end = Specifiers.suffixStart(name, 0);
    if (end == name.length() || isFile(name)) {
      return name;
    }
    while (end < name.length() && !isFile(name.substring(0, end))) {
      end = Specifiers.suffixStart(name, end + 1);
    }
    return name.substring(0, end);
  }

  private boolean isFile(String name) throws IOException {
    return !name.isEmpty()
        && name.indexOf('\\') < 0
        && name.equals(TreePaths.follow("", name))
        && tree.locate(name) != null;
  }

  @Override
  public Format format(String name) throws IOException {
    if (isBuiltin(name)) {
      return Format.BUILT_IN;
    }
    String file = withoutSuffix(name);
    if (file.endsWith(".json")) {
      return Format.JSON;
    }
    if (file.endsWith(".cjs") || file.endsWith(".cts")) {
      if (!allowsCommonJs) {
        throw new IOException(
            file + " is CommonJS; set lambdajs.commonJs or lambdajs.node to true");
      }
      return file.endsWith(".cjs") ? Format.COMMON_JS : Format.EITHER;
    }
    if (file.endsWith(".mjs") || file.endsWith(".mts") || !allowsCommonJs) {
      return Format.MODULE;
    }
    VisibleFiles files = visibleTo(file, inherited);
    Manifest scope =
        new Manifests(realm, files, manifests).around(requireNonNull(TreePaths.parent(file)));
    learnt.addAll(files.found);
    return switch (scope == null ? "" : scope.text("type")) {
      case "module" -> Format.MODULE;
      // Such a package may still name ES modules in its module field, which Node never reads.
      case "commonjs" -> followsNode() ? Format.COMMON_JS : Format.EITHER;
      default -> Format.EITHER;
    };
  }

  @Override
  public boolean overlooksCommonJs(String name) {
    return !allowsCommonJs && !name.endsWith(".mjs");
  }

  @Override
  public String read(String name) throws IOException {
    byte[] bytes = tree.read(withoutSuffix(name));
    if (bytes == null) {
      throw new IOException("the file " + name + " has gone");
    }
    realm.agent.charge(bytes.length);
    return FileTree.decode(bytes, name);
  }

  @Override
  public @Nullable String readUncharged(String fileName) throws IOException {
    String path = tree.pathOf(fileName);
    byte[] bytes =
        path == null || path.isEmpty() ? null : tree.seenBy(null, tenant.get()).read(path);
    return bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
  }

  @Override
  public boolean shows(String fileName) throws IOException {
    String path = tree.pathOf(fileName);
    return path == null || path.isEmpty() || visibleTo(null, inherited).shows(path);
  }

  @Override
  public Object files() {
    return tree.origin();
  }

  @Override
  public String nameOf(String fileName) {
    return Objects.requireNonNullElse(fileOf(fileName), fileName);
  }

  @Override
  public @Nullable String fileOf(String name) {
    try {
      return isBuiltin(name) ? null : tree.pathOf(withoutSuffix(name));
    } catch (IOException reportedByTheFirstImport) {
      return null;
    }
  }

  @Override
  public String url(String name) {
    try {
      String file = withoutSuffix(name);
      String path = isBuiltin(name) ? null : tree.pathOf(file);
      return path == null ? name : urlOf(path) + name.substring(file.length());
    } catch (IOException e) {
      return name;
    }
  }

  private String urlOf(String path) throws IOException {
    try {
      String root = followsNode() ? NODE_ROOT : tree.baseUrl();
      return root + new URI(null, null, "/" + path, null).toASCIIString().substring(1);
    } catch (URISyntaxException e) {
      throw new IOException(path + " has no URL", e);
    }
  }
}
