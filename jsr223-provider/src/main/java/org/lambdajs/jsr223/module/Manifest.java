package org.lambdajs.jsr223.module;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.io.IOException;
import java.util.List;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.value.Strings;

/** A {@code package.json}, and the folder that it describes. */
final class Manifest {
  final String folder;

  private final Realm realm;
  private final JsObject fields;

  Manifest(Realm realm, String folder, String text) throws IOException {
    this.realm = realm;
    this.folder = folder;
    try {
      fields =
          realm.agent.services.parseJson(realm, text) instanceof JsObject object
              ? object
              : new JsObject(null);
    } catch (ThrownValue invalid) {
      throw new IOException(
          pathIn(folder) + " is not valid JSON (" + invalid.getMessage() + ")", invalid);
    }
  }

  static String pathIn(String folder) {
    return TreePaths.child(folder, "package.json");
  }

  /** Only own properties count: scripts can add to the prototype. */
  private Object member(JsObject object, String name) {
    PropertyDescriptor own = object.getOwnProperty(realm, Keys.of(name));
    return own == null ? NULL : own.value();
  }

  /** Empty if the field is absent or not a string. */
  String text(String field) {
    Object value = member(fields, field);
    return Strings.isString(value) ? value.toString() : "";
  }

  boolean hasExports() {
    return member(fields, "exports") != NULL;
  }

  /** The path that {@code exports} gives for {@code .} or a subpath such as {@code ./fp}. */
  String exported(String subpath, String condition) throws IOException {
    Object exports = member(fields, "exports");
    Object target;
    if (exports instanceof JsObject map && hasSubpaths(map)) {
      target = match(map, subpath, condition);
    } else {
      target = subpath.equals(".") ? choose(exports, condition) : NULL;
    }
    if (!(target instanceof String reference)) {
      throw new IOException(pathIn(folder) + " does not export '" + subpath + "' for " + condition);
    }
    return inPackage(reference);
  }

  /** What {@code imports} gives for a name: a specifier of a package, or a path from the root. */
  String imported(String name, String condition) throws IOException {
    Object target =
        member(fields, "imports") instanceof JsObject map ? match(map, name, condition) : NULL;
    if (!(target instanceof String reference) || reference.startsWith("#")) {
      throw new IOException(pathIn(folder) + " has no '" + name + "' in its imports");
    }
    return reference.startsWith(".") || reference.startsWith("/")
        ? "/" + inPackage(reference)
        : reference;
  }

  private String inPackage(String reference) throws IOException {
    if (!reference.startsWith("./") || (reference + "/").contains("/../")) {
      throw new IOException(
          pathIn(folder)
              + " gives "
              + reference
              + ", which must start with ./ and stay inside the package");
    }
    return TreePaths.resolve(folder, reference);
  }

  private boolean hasSubpaths(JsObject exports) {
    List<Object> keys = exports.ownKeys(realm);
    return !keys.isEmpty() && keys.get(0).toString().startsWith(".");
  }

  /** The very key wins; then the pattern with the most before its star, and then the longest. */
  private Object match(JsObject map, String name, String condition) {
    if (map.hasOwnProperty(realm, name)) {
      return choose(member(map, name), condition);
    }
    String best = "";
    int bestStar = -1;
    for (Object key : map.ownKeys(realm)) {
      String pattern = key.toString();
      int star = pattern.indexOf('*');
      if (star >= 0
          && name.length() >= pattern.length()
          && name.startsWith(pattern.substring(0, star))
          && name.endsWith(pattern.substring(star + 1))
          && (star > bestStar || (star == bestStar && pattern.length() > best.length()))) {
        best = pattern;
        bestStar = star;
      }
    }
    return bestStar >= 0 && choose(member(map, best), condition) instanceof String target
        ? target.replace(
            "*", name.substring(bestStar, name.length() - best.length() + bestStar + 1))
        : NULL;
  }

  /** A string; null where the package forbids it; undefined where no condition holds. */
  private Object choose(Object target, String condition) {
    if (!(target instanceof JsObject options)) {
      return Strings.isString(target) ? target.toString() : NULL;
    }
    boolean isList = options.isArray(realm);
    for (Object key : options.ownKeys(realm)) {
      if (isList ? key instanceof Integer : key.equals(condition) || key.equals("default")) {
        Object chosen = choose(member(options, key.toString()), condition);
        if (isList ? chosen instanceof String : chosen != UNDEFINED) {
          return chosen;
        }
      }
    }
    return UNDEFINED;
  }
}
