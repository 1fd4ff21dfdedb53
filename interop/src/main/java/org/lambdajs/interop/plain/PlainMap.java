package org.lambdajs.interop.plain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.convert.JsonNodes;
import org.lambdajs.interop.convert.MapKeys;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.JsonTree;

/** A Java map, or an object of a JSON tree, as a plain object. */
final class PlainMap extends PlainObject {
  private static final Shape ROOT = ShapeTree.fixed(0).root();

  private final @Nullable JsonTree tree;
  private final Map<Object, Object> values = new HashMap<>();
  private @Nullable MapKeys keys;

  PlainMap(Bridge bridge, Object source, @Nullable JsonTree tree) {
    super(ROOT, bridge, source);
    this.tree = tree;
  }

  private MapKeys keys() {
    if (keys == null) {
      keys = new MapKeys(bridge, (Map<?, ?>) source, JavaType.OBJECT, true);
    }
    return keys;
  }

  @Override
  @Nullable Object readJava(Object key) {
    catchUp();
    Object known = values.get(key);
    if (isCurrent(known)) {
      return known;
    }
    Object found = find(key);
    if (found == MapKeys.ABSENT) {
      return null;
    }
    bridge.realm.agent.chargeAllocation(known == null ? Footprint.PROPERTY : 0);
    Object value = part(found, known);
    values.put(key, value);
    return value;
  }

  /** The Java value, or {@link MapKeys#ABSENT}. */
  private @Nullable Object find(Object key) {
    try {
      if (tree != null) {
        Object member = tree.member(source, key.toString());
        return member == null ? MapKeys.ABSENT : member;
      }
      Object javaKey = keys().findByText(key);
      return javaKey == MapKeys.ABSENT ? javaKey : ((Map<?, ?>) source).get(javaKey);
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  @Nullable Object javaPart(Object key) {
    Object found = find(key);
    return found == MapKeys.ABSENT ? null : found;
  }

  @Override
  boolean javaHas(Object key) {
    return readJava(key) != null;
  }

  @Override
  List<Object> javaKeys() {
    catchUp();
    try {
      return tree == null ? keys().list() : JsonNodes.keysOf(bridge.realm, tree, source);
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  void forget() {
    keys = null;
    values.values().removeIf(known -> doubt(known) == null);
  }

  @Override
  Map<Object, PlainNode> children() {
    Map<Object, PlainNode> children = new HashMap<>();
    for (Map.Entry<Object, Object> entry : values.entrySet()) {
      if (entry.getValue() instanceof PlainNode child) {
        children.put(entry.getKey(), child);
      }
    }
    return children;
  }

  @Override
  void keepChild(Object key, PlainNode child) {
    values.put(key, child);
  }
}
