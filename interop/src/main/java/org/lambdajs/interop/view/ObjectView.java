package org.lambdajs.interop.view;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.SymbolView;
import org.lambdajs.interop.type.JavaType;

/**
 * An object as a map of its own enumerable properties. The type of the keys is left open so that no
 * cast keeps a symbol from being one.
 */
public class ObjectView<K> extends AbstractMap<K, @Nullable Object> implements ScriptValue {
  private final Handle handle;
  private final Bridge bridge;
  private final JsObject object;
  private final JavaType valueType;

  protected ObjectView(Handle handle, JavaType valueType) {
    this.handle = handle;
    this.bridge = handle.bridge();
    this.object = handle.object();
    this.valueType = valueType;
  }

  /** What {@code Object.keys} lists, as property keys. */
  public static List<Object> enumerableKeys(Realm realm, JsObject object) {
    List<Object> keys = new ArrayList<>();
    for (Object key : object.ownKeys(realm)) {
      if (!(key instanceof Symbol) && isEnumerable(realm, object, key)) {
        keys.add(key);
      }
    }
    return keys;
  }

  private static boolean isEnumerable(Realm realm, JsObject object, Object key) {
    PropertyDescriptor own = object.getOwnProperty(realm, key);
    return own != null && own.isEnumerable();
  }

  @Override
  public final Handle handle() {
    return handle;
  }

  private static boolean isKey(@Nullable Object key) {
    return key instanceof String || key instanceof SymbolView;
  }

  private Object propertyKey(@Nullable Object key) {
    return Conversions.toPropertyKey(bridge.realm, bridge.toScript(key));
  }

  /** Whether the object or its class has the property. What all objects inherit doesn't count. */
  private boolean defines(Object key) {
    Realm realm = bridge.realm;
    JsObject link = object;
    do {
      realm.agent.charge(1);
      if (link.hasOwnProperty(realm, key)) {
        return true;
      }
      link = link.getPrototypeOf(realm);
    } while (link != null && link != realm.objectPrototype());
    return false;
  }

  private @Nullable Object read(Object key) {
    return defines(key)
        ? bridge.toJava(object.get(bridge.realm, key), valueType, "Cannot read a value")
        : null;
  }

  @Override
  public final @Nullable Object get(@Nullable Object key) {
    return isKey(key) ? bridge.<@Nullable Object>enter(() -> read(propertyKey(key))) : null;
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return isKey(key) && bridge.enter(() -> isEnumerable(bridge.realm, object, propertyKey(key)));
  }

  @Override
  public final @Nullable Object put(K key, @Nullable Object value) {
    return store(requireNonNull(key), value);
  }

  protected final @Nullable Object store(Object key, @Nullable Object value) {
    return bridge.<@Nullable Object>enter(
        () -> {
          Object name = propertyKey(key);
          Object old = read(name);
          if (defines(name)) {
            object.setOrThrow(bridge.realm, name, bridge.admit(value));
          } else {
            Properties.createOrThrow(bridge.realm, object, name, bridge.admit(value));
          }
          return old;
        });
  }

  @Override
  public final @Nullable Object remove(@Nullable Object key) {
    return bridge.<@Nullable Object>enter(
        () -> {
          if (!containsKey(key)) {
            return null;
          }
          Object old = get(key);
          Properties.deleteOrThrow(bridge.realm, object, propertyKey(key));
          return old;
        });
  }

  @Override
  public final Set<Map.Entry<K, @Nullable Object>> entrySet() {
    return new Entries<>(this) {
      @Override
      @SuppressWarnings("unchecked") // K is String, or wider.
      List<K> keys() {
        return bridge.enter(
            () ->
                enumerableKeys(bridge.realm, object).stream()
                    .map(key -> (K) key.toString())
                    .toList());
      }
    };
  }

  public final @Nullable Object invoke(String method, @Nullable Object... arguments) {
    return bridge.<@Nullable Object>enter(
        () -> {
          bridge.beginEvaluation();
          return bridge.toJava(
              Properties.invoke(
                  bridge.realm, object, Keys.of(method), bridge.toScriptValues(arguments)));
        });
  }

  @SuppressWarnings("unchecked") // Unlike Class.cast, this takes a box for its primitive type.
  public final <T> T as(Class<T> type) {
    return (T) requireNonNull(handle.as(type), "the result is null");
  }

  @Override
  public final String toString() {
    String value = handle.object().valueText();
    return value != null ? value : handle.text(super::toString);
  }

  // In one turn, so that the limits apply to the whole walk and a cycle ends in a RangeError.
  @Override
  public final int hashCode() {
    return bridge.enter(super::hashCode);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return handle.isViewedBy(other) || bridge.enter(() -> super.equals(other));
  }
}
