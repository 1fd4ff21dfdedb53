package org.lambdajs.jsr223.nashorn;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Dialect;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.host.HostObject;

/** Nashorn's additions to one realm. */
public final class Nashorn implements Dialect, Copyable {
  private static final Set<String> GLOBALS =
      Set.of(
          "Packages",
          "java",
          "javax",
          "javafx",
          "com",
          "org",
          "edu",
          "JavaImporter",
          "importPackage",
          "importClass",
          "load",
          "JSAdapter");

  private final Bridge bridge;
  private final Realm realm;
  private final Map<String, Object> globals = new HashMap<>();
  final Imports imports;

  /** The importer of a {@code with} that last lacked a name, which can say why. */
  @Nullable Imports lastAsked;

  public Nashorn(Bridge bridge) {
    this.bridge = bridge;
    this.realm = bridge.realm;
    this.imports = new Imports(bridge);
  }

  public static boolean isGlobal(String name) {
    return GLOBALS.contains(name);
  }

  public Object global(String name) {
    Object known = globals.get(name);
    if (known == null) {
      realm.agent.requireHeadroom();
      known =
          switch (name) {
            case "Packages" -> new JavaPackage(bridge, "");
            case "JavaImporter", "importPackage", "importClass", "JSAdapter" ->
                new GlobalFunction(bridge, this, name);
            case "load" -> new Load(bridge);
            default -> ((JsObject) global("Packages")).get(realm, name);
          };
      globals.put(name, known);
    }
    return known;
  }

  public boolean hasImports() {
    return !imports.isEmpty();
  }

  @Override
  public Object missingProperty(JsObject receiver, Object key) {
    if (key instanceof Symbol || receiver instanceof HostObject) {
      return UNDEFINED;
    }
    Object value =
        receiver instanceof ErrorObject error ? ErrorMembers.find(bridge, error, key) : null;
    if (value == null) {
      value = askHook(receiver, key);
    }
    return value == null ? UNDEFINED : value;
  }

  private @Nullable Object askHook(JsObject receiver, Object key) {
    return receiver.peek("__noSuchProperty__") instanceof JsObject hook && hook.isCallable()
        ? hook.call(receiver, key)
        : null;
  }

  @Override
  public @Nullable Object missingGlobal(String name, boolean underTypeof) {
    Object value = imports.find(name);
    if (value == null) {
      value = askHook(realm.globalObject(), name);
    }
    if (value == null && !underTypeof) {
      imports.explainMissing(name);
      if (lastAsked != null && lastAsked.lastLacked(name)) {
        lastAsked.explainMissing(name);
      }
    }
    return value;
  }

  /** What {@code receiver.name(...)} calls when that is no function, or null. */
  public @Nullable JsObject missingMethod(Object receiver, String name) {
    JsObject boxed = BoxedCall.find(bridge, receiver, name);
    if (boxed != null) {
      return boxed;
    }
    // After a computed key the name is the end of the callee's text, and not the key.
    if (!(receiver instanceof JsObject object) || name.endsWith("]")) {
      return null;
    }
    if (object instanceof Adapter adapter) {
      return adapter.method(name);
    }
    return object.peek("__noSuchMethod__") instanceof JsObject hook
            && hook.isCallable()
            && !object.hasProperty(realm, name)
        ? new NamedCall(realm, hook, object, name)
        : null;
  }

  @Override
  public @Nullable Iterator<Object> list(JsObject subject, boolean values) {
    if (subject instanceof Adapter adapter) {
      return adapter.list(values).iterator();
    }
    return subject instanceof HostObject host ? JavaItems.of(bridge, host, values) : null;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Map<String, Object> made = new HashMap<>();
    globals.forEach((name, value) -> made.put(name, capture.at(name).item(value)));
    Recipe.Filler<Imports> imported = imports.filler(capture);
    return Recipe.of(
        copy -> new Nashorn(Bridge.of(copy)),
        (nashorn, copy) -> {
          made.forEach((name, value) -> nashorn.globals.put(name, copy.item(value)));
          imported.fill(nashorn.imports, copy);
        });
  }
}
