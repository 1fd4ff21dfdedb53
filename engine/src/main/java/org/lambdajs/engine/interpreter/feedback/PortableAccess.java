package org.lambdajs.engine.interpreter.feedback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.interpreter.feedback.Access.Kind;
import org.lambdajs.engine.interpreter.feedback.Access.Purpose;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.builtin.BuiltinMethod;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;

/**
 * Finds an {@link Access} that holds in every realm. It speaks only of shapes, and of built-ins
 * that no script has changed.
 */
final class PortableAccess {
  private PortableAccess() {}

  /** Null when the access can't be cached. */
  static @Nullable Access resolve(Purpose purpose, JsObject object, Object key) {
    if (object.shape.layout == null) {
      return null;
    }
    if (!object.isOrdinaryFor(key)) {
      return BoundAccess.exotic(purpose, object, key, true);
    }
    if (purpose == Purpose.GET) {
      return read(object, key);
    }
    Shape shape = Storage.realShape(object);
    Property own = shape.find(key);
    if (shape instanceof Dictionary) {
      return null;
    }
    return own != null || purpose != Purpose.SET
        ? BoundAccess.ownOnly(purpose, shape, own, key)
        : addition(object, key);
  }

  private static @Nullable Access read(JsObject object, Object key) {
    List<Shape> layouts = new ArrayList<>();
    for (JsObject link = object; link != null; link = link.prototype) {
      if (link.shape.isLazy() && link.shape.find(key) != null) {
        Storage.realShape(link);
      }
      Shape layout = layoutOf(link, key, layouts);
      if (layout == null) {
        return null;
      }
      layouts.add(layout);
      List<Shape> chain = layouts.subList(1, layouts.size());
      if (link.shape instanceof Dictionary builtin && builtin.has(key)) {
        BuiltinMethod method = builtin.method(key);
        return method == null ? null : new Access(Kind.DIRECT, key, layouts.get(0), method, chain);
      }
      Property property = layout.find(key);
      if (property != null) {
        return new Access(Kind.SLOT, key, layouts.get(0), property, chain);
      }
    }
    return null;
  }

  /** Only where no prototype has the name at all. */
  private static @Nullable Access addition(JsObject object, Object key) {
    List<Shape> chain = new ArrayList<>();
    for (JsObject link = object.prototype; link != null; link = link.prototype) {
      if (Storage.attributes(link, key) >= 0) {
        return null;
      }
      Shape layout = layoutOf(link, key, chain);
      if (layout == null) {
        return null;
      }
      chain.add(layout);
    }
    return BoundAccess.canGrow(object.shape) && !chain.isEmpty()
        ? new Access(Kind.ADD, key, object.shape, object.shape.with(key, Attributes.ALL), chain)
        : null;
  }

  private static @Nullable Shape layoutOf(JsObject link, Object key, List<Shape> nearer) {
    return link.isOrdinaryFor(key) && nearer.size() < Tuning.MAX_PORTABLE_CHAIN
        ? link.shape.layout
        : null;
  }
}
