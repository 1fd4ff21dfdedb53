package org.lambdajs.engine.runtime.shape;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.heap.Unscoped;

/** The weak edges from a shape to its successors. Read freely, changed under the tree's lock. */
@Unscoped
final class Transitions {
  /** The edges in maps whose shapes have gone. An edge that stayed would keep its key. */
  private static final ReferenceQueue<Shape> DEAD = new ReferenceQueue<>();

  /** Most shapes have one successor, which needs no map. */
  private final Edge first;

  private volatile @Nullable Map<Object, Edge> others;

  /** Edges with the same key and other attributes form a list, the newest first. */
  private static final class Edge extends WeakReference<Shape> {
    final Object key;
    final int attributes;
    final @Nullable Edge sibling;
    final @Nullable Map<Object, Edge> home;

    Edge(
        Object key,
        int attributes,
        Shape target,
        @Nullable Edge sibling,
        @Nullable Map<Object, Edge> home) {
      super(target, home == null ? null : DEAD);
      this.key = key;
      this.attributes = attributes;
      this.sibling = sibling;
      this.home = home;
    }
  }

  Transitions(Object key, int attributes, Shape target) {
    first = new Edge(key, attributes, target, null, null);
  }

  int size() {
    Map<Object, Edge> map = others;
    return map == null ? 1 : 1 + map.size();
  }

  @Nullable Shape find(Object key, int attributes) {
    if (first.attributes == attributes && first.key.equals(key)) {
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
    }
    map.put(key, new Edge(key, attributes, target, living(map.get(key)), map));
  }

  /** Needs no lock: a list that {@link #add} has replaced meanwhile stays. */
  static void dropDeadEdges() {
    while (DEAD.poll() instanceof Edge dead) {
      Map<Object, Edge> map = dead.home;
      Edge head = map == null ? null : map.get(dead.key);
      if (map != null && head != null && living(head) == null) {
        map.remove(dead.key, head);
      }
    }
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
    return rest == edge.sibling
        ? edge
        : new Edge(edge.key, edge.attributes, target, rest, edge.home);
  }
}
