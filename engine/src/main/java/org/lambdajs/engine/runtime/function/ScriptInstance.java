package org.lambdajs.engine.runtime.function;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.JsObject;

/** One evaluation of a source text: the realm it runs in and the name it goes by. */
public final class ScriptInstance implements Copyable {
  /** What the names of the scripts behind Node's modules start with. */
  public static final String LIBRARY_PREFIX = "node:";

  private final Realm realm;
  private final String fileName;
  private final boolean isBuiltin;
  private @Nullable IdentityHashMap<Object, JsObject> templateObjects;

  public ScriptInstance(Realm realm, String fileName) {
    this(realm, fileName, false);
  }

  private ScriptInstance(Realm realm, String fileName, boolean isBuiltin) {
    this.realm = realm;
    this.fileName = fileName;
    this.isBuiltin = isBuiltin;
  }

  /**
   * For built-ins that are written in the language. They are in no stack trace, take no steps, and
   * define the elements that they assign.
   */
  public static ScriptInstance ofBuiltins(Realm realm) {
    return new ScriptInstance(realm, "<built-in>", true);
  }

  public boolean isBuiltin() {
    return isBuiltin;
  }

  /** A failure inside Node's modules is reported where the script called them. */
  public boolean isInTraces() {
    return !isBuiltin && !fileName.startsWith(LIBRARY_PREFIX);
  }

  public Realm realm() {
    return realm;
  }

  public String fileName() {
    return fileName;
  }

  /** The template objects of the script's tagged templates, by site. */
  public IdentityHashMap<Object, JsObject> templateObjects() {
    if (templateObjects == null) {
      templateObjects = new IdentityHashMap<>(2);
    }
    return templateObjects;
  }

  @Override
  public Recipe recipe(Capture capture) {
    String name = fileName;
    boolean builtin = isBuiltin;
    Map<Object, Ref<JsObject>> templates = new HashMap<>();
    if (templateObjects != null) {
      templateObjects.forEach(
          (site, strings) -> templates.put(site, capture.via("template").ref(strings)));
    }
    return Recipe.of(
        copy -> new ScriptInstance(copy.realm, name, builtin),
        (script, copy) ->
            templates.forEach(
                (site, strings) -> script.templateObjects().put(site, strings.in(copy))));
  }
}
