package org.lambdajs.interop.plain;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copy;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;

/** A node with named properties. What the script writes lies over what Java gives. */
abstract class PlainObject extends PlainNode {
  /** The properties that the script has set or defined. */
  private @Nullable JsObject written;

  /** Java's keys that the script has deleted. */
  private @Nullable Set<Object> deleted;

  /** Whether {@link #written} has everything, and Java no longer counts. */
  private boolean isDetached;

  /** Whether the host has marked it as a service. */
  boolean hasMethods;

  PlainObject(Shape root, Bridge bridge, Object source) {
    super(root, bridge.realm.objectPrototype(), bridge, source);
  }

  /** The plain value of a property of the Java value, or null where it has none. */
  abstract @Nullable Object readJava(Object key);

  abstract boolean javaHas(Object key);

  abstract List<Object> javaKeys();

  /** What reading gives for a key that neither it nor its prototype has. */
  Object missing(Object key) {
    return UNDEFINED;
  }

  /** Whether the script has left every property as Java has it. */
  final boolean isUnwritten() {
    return written == null;
  }

  private boolean showsJava(Object key) {
    return !isDetached && !(key instanceof Symbol) && (deleted == null || !deleted.contains(key));
  }

  private boolean isWritten(Object key) {
    return written != null && written.hasOwnProperty(bridge.realm, key);
  }

  private JsObject written() {
    noteChange();
    if (written == null) {
      written = new JsObject(null);
    }
    return written;
  }

  @Override
  public final Object get(Realm realm, Object key, Object receiver) {
    if (isWritten(key)) {
      return written().get(realm, key, receiver);
    }
    Object value = showsJava(key) ? readJava(key) : null;
    if (value != null) {
      return value;
    }
    value = prototype == null ? UNDEFINED : prototype.get(realm, key, receiver);
    return value == UNDEFINED && (deleted == null || !deleted.contains(key)) ? missing(key) : value;
  }

  @Override
  public final boolean hasOwnProperty(Realm realm, Object key) {
    return isWritten(key) || (showsJava(key) && javaHas(key));
  }

  @Override
  public final @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    if (isWritten(key)) {
      return written().getOwnProperty(realm, key);
    }
    Object value = showsJava(key) && javaHas(key) ? readJava(key) : null;
    return value == null ? null : PropertyDescriptor.data(value, Attributes.ALL);
  }

  @Override
  public final boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    PropertyDescriptor own = isWritten(key) ? null : getOwnProperty(realm, key);
    if (own != null) {
      written().defineOwnProperty(realm, key, own);
    }
    return written().defineOwnProperty(realm, key, descriptor);
  }

  @Override
  public final boolean delete(Realm realm, Object key) {
    if (!hasOwnProperty(realm, key)) {
      return true;
    }
    if (!written().delete(realm, key)) {
      return false;
    }
    if (showsJava(key) && javaHas(key)) {
      realm.agent.chargeAllocation(Footprint.PROPERTY);
      deleted = deleted == null ? new HashSet<>() : deleted;
      deleted.add(key);
    }
    return true;
  }

  @Override
  public final List<Object> ownKeys(Realm realm) {
    List<Object> keys = isDetached ? List.of() : javaKeys();
    if (written == null && keys.stream().noneMatch(PlainObject::mayBeIndex)) {
      return keys;
    }
    // An ordinary object knows the order: indexes, then names as they came, then symbols.
    JsObject ordered = new JsObject(null);
    for (Object key : keys) {
      if (showsJava(key)) {
        ordered.createDataProperty(realm, key, UNDEFINED);
      }
    }
    for (Object key : written == null ? List.of() : written.ownKeys(realm)) {
      ordered.createDataProperty(realm, key, UNDEFINED);
    }
    return ordered.ownKeys(realm);
  }

  private static boolean mayBeIndex(Object key) {
    return !(key instanceof String name) || (!name.isEmpty() && Character.isDigit(name.charAt(0)));
  }

  @Override
  public final boolean isExtensible(Realm realm) {
    return !isDetached;
  }

  @Override
  public final boolean preventExtensions(Realm realm) {
    if (!isDetached) {
      JsObject all = new JsObject(null);
      for (Object key : ownKeys(realm)) {
        PropertyDescriptor own = getOwnProperty(realm, key);
        if (own != null) {
          all.defineOwnProperty(realm, key, own);
        }
      }
      all.preventExtensions(realm);
      written = all;
      isDetached = true;
      noteChange();
    }
    return true;
  }

  @Override
  final BiConsumer<PlainNode, Copy> captureWrites(Capture capture) {
    Ref<JsObject> properties = capture.ref(written);
    Set<Object> gone = deleted == null ? null : Set.copyOf(deleted);
    boolean detached = isDetached;
    boolean isService = hasMethods;
    return (node, copy) -> {
      PlainObject object = (PlainObject) node;
      object.written = properties.orNull(copy);
      object.deleted = gone == null ? null : new HashSet<>(gone);
      object.isDetached = detached;
      object.hasMethods = isService;
    };
  }
}
