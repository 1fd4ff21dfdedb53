package org.lambdajs.jsr223.module;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import java.io.IOException;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.module.ModuleFailure;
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
      throw new ModuleFailure(
          "ERR_INVALID_PACKAGE_CONFIG",
          pathIn(folder) + " is not valid JSON (" + invalid.getMessage() + ")");
    }
  }

  static String pathIn(String folder) {
    return TreePaths.child(folder, "package.json");
  }

  /** Only own properties count: scripts can add to the prototype. */
  Object member(JsObject object, String name) {
    PropertyDescriptor own = object.getOwnProperty(realm, Keys.of(name));
    return own == null ? NULL : own.value();
  }

  Object field(String name) {
    return member(fields, name);
  }

  /** Empty if the field is absent or not a string. */
  String text(String field) {
    Object value = field(field);
    return Strings.isString(value) ? value.toString() : "";
  }

  boolean hasExports() {
    return field("exports") != NULL;
  }
}
