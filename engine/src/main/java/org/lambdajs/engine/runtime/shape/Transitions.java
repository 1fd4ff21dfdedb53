package org.lambdajs.engine.runtime.shape;

import java.lang.ref.WeakReference;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.heap.Unscoped;

/** The weak edges from a shape to its successors. Read freely, changed under the tree's lock. */
@Unscoped
final class Transitions {
  private static final int MIN_PURGE_SIZE = 16;

  /** Most shapes have one successor, which needs no map. */
  private final Edge first;

  private final Object firstKey;

  private volatile @Nullable Map<Object, Edge> others;
  private int purgeSize = MIN_PURGE_SIZE;

  /** Edges with the same key and other attributes form a list. */
  private static final class Edge extends WeakReference<Shape> {
    final int attributes;
    final @Nullable Edge sibling;

    Edge(Shape target, int attributes, @Nullable Edge sibling) {
      super(target);
      this.attributes = attributes;
      this.sibling = sibling;
    }
  }

  Transitions(Object key, int attributes, Shape target) {
    firstKey = key;
    first = new Edge(target, attributes, null);
  }

  int size() {
    Map<Object, Edge> map = others;
    return map == null ? 1 : 1 + map.size();
  }

  @Nullable Shape find(Object key, int attributes) {
    if (first.attributes == attributes && firstKey.equals(key)) {
      Shape target = first.get();
      if (target != null) {
        return target;
      }
    }
    Map<Object, Edge> map = others;
    for (Edge edge = map == null ? null : map.get(key); edge != null; edge = edge.sibling) {
      if (edge.attributes == attributes) {
        return edge.get();
      }
    }
    return null;
  }

  void add(Object key, int attributes, Shape target) {
    Map<Object, Edge> map = others;
    if (map == null) {
      map = new ConcurrentHashMap<>();
      others = map;
    } else if (map.size() >= purgeSize) {
      for (Iterator<Edge> edges = map.values().iterator(); edges.hasNext(); ) {
        if (living(edges.next()) == null) {
          edges.remove();
        }
      }
      purgeSize = Math.max(MIN_PURGE_SIZE, map.size() * 2);
    }
    map.put(key, new Edge(target, attributes, living(map.get(key))));
  }

  private static @Nullable Edge living(@Nullable Edge edge) {
    if (edge == null) {
      return null;
    }
    Edge rest = living(edge.sibling);
    Shape target = edge.get();
    if (target == null) {
      return rest;
    }
    return rest == edge.sibling ? edge : new Edge(target, edge.attributes, rest);
  }
}
