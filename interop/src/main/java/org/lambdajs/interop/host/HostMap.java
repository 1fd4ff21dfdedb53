package org.lambdajs.interop.host;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.convert.Containers;
import org.lambdajs.interop.convert.ElementTypes;
import org.lambdajs.interop.convert.MapKeys;
import org.lambdajs.interop.type.JavaType;

/**
 * A {@code Map}, whose keys are its properties. Its Java methods answer only to calls, so that a
 * template that asks for {@code values} or {@code size} gets the key or nothing.
 */
public final class HostMap extends HostObject {

  private @Nullable MapKeys keys;
  private @Nullable JavaType valueType;

  HostMap(Bridge bridge, Object target) {
    super(bridge, target, Intrinsic.OBJECT_PROTOTYPE);
  }

  @SuppressWarnings(
      "unchecked") // Values are converted to the declared types where those are known.
  private Map<Object, @Nullable Object> map() {
    return (Map<Object, @Nullable Object>) target;
  }

  @Override
  void forgetTypes() {
    keys = null;
    valueType = null;
  }

  private JavaType valueType() {
    if (valueType == null) {
      valueType = typeArgument(Map.class, 1);
    }
    return valueType;
  }

  private MapKeys keys() {
    if (keys == null) {
      keys = new MapKeys(bridge, map(), typeArgument(Map.class, 0), false);
    }
    return keys;
  }

  @Override
  public boolean isKeyed() {
    return true;
  }

  private @Nullable Object read(Object key) {
    try {
      Object value = key instanceof String text ? readText(text) : null;
      if (value == null) {
        Object existing = keys().find(key);
        if (existing == MapKeys.ABSENT) {
          return null;
        }
        value = map().get(existing);
      }
      Object primitive = Primitives.toScript(value);
      return primitive != null ? primitive : bridge.toScript(value, valueType());
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  private @Nullable Object readText(String text) {
    try {
      return map().get(text);
    } catch (ClassCastException | IllegalArgumentException notAKey) {
      return null;
    }
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    if (key instanceof String name
        && hostClass().isScriptSubclass
        && members().method(name) != null) {
      // Its lookups may be what the script has left out.
      return super.get(realm, key, receiver);
    }
    Object value = read(key);
    if (value == null) {
      value = Protocols.find(this, key);
    }
    return value != null ? value : inherited(realm, key, receiver);
  }

  @Override
  public @Nullable DirectMember directMember(Object key, boolean portable) {
    return null;
  }

  @Override
  public boolean hasOwnProperty(Realm realm, Object key) {
    try {
      return keys().find(key) != MapKeys.ABSENT;
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public boolean hasProperty(Realm realm, Object key) {
    return hasOwnProperty(realm, key) || requireNonNull(prototype).hasProperty(realm, key);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    Object value = read(key);
    return value == null ? null : PropertyDescriptor.data(value, Attributes.ALL);
  }

  @Override
  void assign(Realm realm, Object key, Object value) {
    if (key instanceof Symbol) {
      throw realm.typeError("A symbol can't be a property of a Java map");
    }
    try {
      Object javaKey = keys().find(key);
      if (javaKey == MapKeys.ABSENT) {
        realm.agent.chargeAllocation(Footprint.PROPERTY);
        JavaType keyType = keys().type(key);
        Object wanted = Containers.keyAsValue(bridge, key, keyType);
        javaKey = requireNonNull(bridge.toJava(wanted, keyType, "Cannot add the key"));
      }
      map()
          .put(
              javaKey,
              valueType() == JavaType.OBJECT
                  ? elementTypes().convert(bridge, value, ElementTypes.Use.STORE_VALUE)
                  : bridge.toJava(value, valueType(), "Cannot set the key"));
      noteGrowth();
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    try {
      Object existing = keys().find(key);
      if (existing != MapKeys.ABSENT) {
        elementTypes().remember();
        map().remove(existing);
      }
      return true;
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    try {
      return keys().list();
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public @Nullable String valueText() {
    return null;
  }

  @Override
  public Recipe recipe(Capture capture) {
    return super.recipe(capture);
  }
}
