package org.lambdajs.jsr223.hint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.module.Namespace;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.global.JavaGlobal;
import org.lambdajs.interop.host.HostObject;

/**
 * Looks around a realm without running a getter or a proxy's trap, or listing the host's scopes.
 */
public final class Names {
  /** The globals that are no properties of the global object until a script asks for them. */
  public static final List<String> ON_REQUEST =
      List.of(
          JavaGlobal.NAME, "clearInterval", "clearTimeout", "require", "setInterval", "setTimeout");

  /** An object with more is a table of data, whose keys nobody types. */
  private static final int MAX_KEYS = 5_000;

  private static final int MAX_PROTOTYPES = 32;

  private final Realm realm;

  public Names(Realm realm) {
    this.realm = realm;
  }

  /** The built-in globals and those that scripts made. */
  public Set<String> globals() {
    Set<String> names = of(realm.globalObject());
    names.addAll(realm.globals.lexicalNames());
    return names;
  }

  /** The properties of a value, own and inherited, in alphabetical order. */
  public Set<String> of(Object value) {
    List<Object> keys = new ArrayList<>();
    if (value instanceof JsArray || Strings.isString(value)) {
      keys.add("length");
    } else if (value instanceof Namespace exports) {
      keys.addAll(exports.ownKeys(realm));
    } else if (value instanceof HostObject host) {
      keys.addAll(host.memberNames());
      if (isPlainMap(host)) {
        keys.addAll(((Map<?, ?>) host.target).keySet());
      }
    }
    JsObject link = holderOf(value);
    for (int i = 0; link != null && i < MAX_PROTOTYPES; i++, link = link.prototype) {
      addStoredKeys(Storage.realShape(link), keys);
    }
    Set<String> names = new TreeSet<>();
    for (Object key : keys) {
      if (key instanceof String name) {
        names.add(name);
      }
    }
    return names;
  }

  private static void addStoredKeys(Shape shape, List<Object> keys) {
    if (!(shape instanceof Dictionary dictionary)) {
      for (Property property : shape.properties()) {
        keys.add(property.key);
      }
    } else if (dictionary.cellCount() <= MAX_KEYS) {
      dictionary.addKeysTo(keys);
    }
  }

  /** The value of a path such as {@code order.customer}; null if only running code could tell. */
  public @Nullable Object valueOf(List<String> path) {
    Object value = global(path.get(0));
    for (int i = 1; value != null && i < path.size(); i++) {
      value = property(value, path.get(i));
    }
    return value;
  }

  /** This may ask the host for the one name. */
  public @Nullable Object global(String name) {
    Cell cell = realm.globals.name(name).knownCell();
    if (cell != null) {
      return cell.get();
    }
    PropertyDescriptor property = realm.globalObject().getOwnProperty(realm, name);
    return property != null && property.hasValue() ? property.value() : null;
  }

  /** Null if it is missing, or only running code could tell. */
  public @Nullable Object property(Object value, String name) {
    if (value instanceof Namespace || (value instanceof HostObject host && isPlainMap(host))) {
      JsObject object = (JsObject) value;
      return object.hasOwnProperty(realm, name) ? object.get(realm, name) : null;
    }
    JsObject holder = holderOf(value);
    return holder == null ? null : holder.peek(name);
  }

  private @Nullable JsObject holderOf(Object value) {
    if (value instanceof JsObject object) {
      return object;
    }
    return value instanceof Root ? null : Conversions.prototypeOfPrimitive(realm, value);
  }

  /** Any other map, the JDK's wrappers included, may be lazy. */
  private static boolean isPlainMap(HostObject host) {
    Class<?> type = host.target.getClass();
    return host.target instanceof Map<?, ?> map
        && (type == HashMap.class
            || type == LinkedHashMap.class
            || type == TreeMap.class
            || type.getName().startsWith("java.util.ImmutableCollections"))
        && map.size() <= MAX_KEYS;
  }
}
