package org.lambdajs.jsr223.module;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.module.ModuleFailure;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** What the {@code exports} and {@code imports} of one package give, under some conditions. */
final class Targets {
  private static final String INVALID_TARGET = "ERR_INVALID_PACKAGE_TARGET";
  private static final String INVALID_CONFIG = "ERR_INVALID_PACKAGE_CONFIG";

  private final Realm realm;
  private final Manifest manifest;
  private final Rules rules;
  private final Set<String> conditions;

  Targets(Realm realm, Manifest manifest, Rules rules) {
    this.realm = realm;
    this.manifest = manifest;
    this.rules = rules;
    this.conditions = rules.conditions();
  }

  /**
   * The relative URL that {@code exports} gives for {@code .} or a subpath such as {@code ./fp}.
   */
  String exported(String subpath) throws IOException {
    Object exports = manifest.field("exports");
    Object target;
    if (exports instanceof JsObject map && hasSubpaths(map)) {
      target = match(map, subpath);
    } else {
      target = subpath.equals(".") ? choose(exports, subpath, "") : NULL;
    }
    if (!(target instanceof String reference)) {
      throw failure(
          "ERR_PACKAGE_PATH_NOT_EXPORTED", "does not export '" + subpath + "' for " + rules.verb());
    }
    return reference;
  }

  /** What {@code imports} gives for a name: a relative URL, or the specifier of a package. */
  String imported(String name) throws IOException {
    Object target = manifest.field("imports") instanceof JsObject map ? match(map, name) : NULL;
    if (!(target instanceof String reference)) {
      throw failure("ERR_PACKAGE_IMPORT_NOT_DEFINED", "has no '" + name + "' in its imports");
    }
    return reference;
  }

  private ModuleFailure failure(String code, String complaint) {
    return new ModuleFailure(code, Manifest.pathIn(manifest.folder) + " " + complaint);
  }

  private boolean hasSubpaths(JsObject exports) throws ModuleFailure {
    List<Object> keys = exports.ownKeys(realm);
    boolean hasSubpaths = !keys.isEmpty() && keys.get(0).toString().startsWith(".");
    for (Object key : rules.followsNode() ? keys : List.of()) {
      if (key.toString().startsWith(".") != hasSubpaths) {
        throw failure(INVALID_CONFIG, "has both subpaths and conditions in its exports");
      }
    }
    return hasSubpaths;
  }

  /** The very key wins; then the pattern with the most before its star, and then the longest. */
  private Object match(JsObject map, String name) throws IOException {
    if (map.hasOwnProperty(realm, name) && !name.contains("*") && !name.endsWith("/")) {
      return choose(manifest.member(map, name), name, "");
    }
    String best = "";
    int bestStar = -1;
    for (Object key : map.ownKeys(realm)) {
      String pattern = key.toString();
      int star = pattern.indexOf('*');
      if (star >= 0
          && star == pattern.lastIndexOf('*')
          && name.length() >= pattern.length()
          && name.startsWith(pattern.substring(0, star))
          && name.endsWith(pattern.substring(star + 1))
          && (star > bestStar || (star == bestStar && pattern.length() > best.length()))) {
        best = pattern;
        bestStar = star;
      }
    }
    if (bestStar < 0) {
      return NULL;
    }
    String matched = name.substring(bestStar, name.length() - best.length() + bestStar + 1);
    return choose(manifest.member(map, best), name, matched);
  }

  /**
   * A string; null where the package forbids the name; undefined where no condition holds.
   *
   * @param matched what a pattern's star stands for; empty if the key is no pattern
   */
  private Object choose(Object target, String name, String matched) throws IOException {
    if (Strings.isString(target)) {
      return expand(target.toString(), name, matched);
    }
    if (target == NULL) {
      return NULL;
    }
    if (!(target instanceof JsObject options)) {
      throw invalidTarget(Descriptions.of(target));
    }
    if (options.isArray(realm)) {
      return firstValid(options, name, matched);
    }
    for (Object key : options.ownKeys(realm)) {
      if (key instanceof Integer && rules.followsNode()) {
        throw failure(INVALID_CONFIG, "has the number " + key + " as a condition");
      }
      if (conditions.contains(key.toString())) {
        Object chosen = choose(manifest.member(options, key.toString()), name, matched);
        if (chosen != UNDEFINED) {
          return chosen;
        }
      }
    }
    return UNDEFINED;
  }

  private Object firstValid(JsObject fallbacks, String name, String matched) throws IOException {
    Object outcome = fallbacks.hasOwnProperty(realm, 0) ? UNDEFINED : NULL;
    for (int i = 0; fallbacks.hasOwnProperty(realm, i); i++) {
      try {
        Object chosen = choose(fallbacks.get(realm, i), name, matched);
        if (chosen instanceof String) {
          return chosen;
        }
        outcome = chosen == NULL ? NULL : outcome;
      } catch (ModuleFailure failure) {
        if (!failure.code.equals(INVALID_TARGET)) {
          throw failure;
        }
        outcome = failure;
      }
    }
    if (outcome instanceof ModuleFailure last) {
      throw last;
    }
    return outcome;
  }

  private String expand(String target, String name, String matched) throws IOException {
    String expanded = matched.isEmpty() ? target : target.replace("*", matched);
    if (name.startsWith("#") && namesPackage(target)) {
      return expanded;
    }
    if (!target.startsWith("./") || hasForbiddenSegment(target.substring(2))) {
      throw invalidTarget(target);
    }
    if (hasForbiddenSegment(matched) || hasForbiddenSegment(expanded.substring(2))) {
      throw new ModuleFailure(
          "ERR_INVALID_MODULE_SPECIFIER", "'" + name + "' must stay inside the package");
    }
    return expanded;
  }

  private static boolean namesPackage(String target) {
    return !target.startsWith(".")
        && !target.startsWith("/")
        && !target.startsWith("#")
        && !Specifiers.isUrl(target);
  }

  private ModuleFailure invalidTarget(String target) {
    return failure(
        INVALID_TARGET,
        "gives " + target + ", which must start with ./ and stay inside the package");
  }

  private boolean hasForbiddenSegment(String path) {
    for (String segment : Specifiers.unescape(path).split("[/\\\\]", -1)) {
      boolean isOdd = segment.equals(".") || segment.equalsIgnoreCase(Manifests.PACKAGES);
      if (segment.equals("..") || (isOdd && rules.followsNode())) {
        return true;
      }
    }
    return false;
  }
}
