package org.lambdajs.interop.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.access.Charges;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.Containers;
import org.lambdajs.interop.convert.JavaType;
import org.lambdajs.interop.convert.Rank;

/**
 * A {@code Map}, whose keys are its properties. Its Java methods answer only to calls, so that a
 * template that asks for {@code values} or {@code size} gets the key or nothing.
 */
public final class HostMap extends HostObject {
  private static final Object ABSENT = new Object();

  private @Nullable JavaType keyType;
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
    keyType = null;
    valueType = null;
  }

  private JavaType valueType() {
    if (valueType == null) {
      valueType = typeArgument(Map.class, 1);
    }
    return valueType;
  }

  /** Without a declaration, the first key shows what the keys are. Other maps may be lazy. */
  private JavaType keyType() {
    if (keyType == null) {
      JavaType type = typeArgument(Map.class, 0);
      if (type == JavaType.OBJECT && JdkGuard.isJdk(target.getClass())) {
        Iterator<Object> keys = map().keySet().iterator();
        Object first = keys.hasNext() ? keys.next() : null;
        if (first == null) {
          return type;
        }
        type =
            JavaType.of(first instanceof Enum<?> one ? one.getDeclaringClass() : first.getClass());
      }
      keyType = type;
    }
    return keyType;
  }

  private boolean holds(Object candidate) {
    try {
      return map().containsKey(candidate);
    } catch (ClassCastException | IllegalArgumentException notAKey) {
      return false;
    }
  }

  /** The map's key for a property key, or {@link #ABSENT}. */
  private Object existingKey(Object key) {
    if (key instanceof Symbol) {
      return ABSENT;
    }
    String text = key.toString();
    if (holds(text)) {
      return text;
    }
    if (key instanceof Integer && holds(key)) {
      return key;
    }
    JavaType type = keyType();
    if (type.raw.isAssignableFrom(String.class)) {
      return ABSENT;
    }
    Object value = Containers.keyAsValue(bridge, key, type);
    if (Coercion.rank(bridge, value, type) != Rank.NONE) {
      Object converted = requireNonNull(Coercion.convert(bridge, value, type));
      return holds(converted) ? converted : ABSENT;
    }
    return search(text);
  }

  /** For keys such as dates, which a script knows only by their text. */
  private Object search(String text) {
    bridge.realm.agent.charge(map().size());
    for (Object candidate : map().keySet()) {
      Charges.forKey(bridge.realm, candidate);
      if (candidate != null && textOf(candidate).equals(text)) {
        return candidate;
      }
    }
    return ABSENT;
  }

  private static String textOf(@Nullable Object key) {
    return key instanceof Enum<?> constant ? constant.name() : String.valueOf(key);
  }

  private @Nullable Object read(Object key) {
    try {
      Object value = key instanceof String text ? readText(text) : null;
      if (value == null) {
        Object existing = existingKey(key);
        if (existing == ABSENT) {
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
      return existingKey(key) != ABSENT;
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
      Object javaKey = existingKey(key);
      if (javaKey == ABSENT) {
        realm.agent.chargeAllocation(Footprint.PROPERTY);
        Object wanted = Containers.keyAsValue(bridge, key, keyType());
        javaKey = requireNonNull(Coercion.require(bridge, wanted, keyType(), "Cannot add the key"));
      }
      map().put(javaKey, Coercion.require(bridge, value, valueType(), "Cannot set the key"));
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    try {
      Object existing = existingKey(key);
      if (existing != ABSENT) {
        map().remove(existing);
      }
      return true;
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    List<Object> keys = new ArrayList<>();
    try {
      for (Object key : map().keySet()) {
        Charges.forText(realm, key);
        realm.agent.charge(1);
        keys.add(Keys.of(textOf(key)));
      }
    } catch (RuntimeException e) {
      throw failure(e);
    }
    return keys;
  }

  @Override
  public Object jsonValue(Realm realm) {
    return this;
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
