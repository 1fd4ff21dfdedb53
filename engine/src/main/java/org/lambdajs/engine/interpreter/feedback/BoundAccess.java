package org.lambdajs.engine.interpreter.feedback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.interpreter.feedback.Access.Kind;
import org.lambdajs.engine.interpreter.feedback.Access.Purpose;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;

/** Finds the {@link Access} for one realm, whose prototypes it turns into watched dictionaries. */
public final class BoundAccess {
  private BoundAccess() {}

  /** Null when the access can't be cached. */
  public static @Nullable Access resolve(Purpose purpose, JsObject object, Object key) {
    if (!object.isOrdinaryFor(key)) {
      return exotic(purpose, object, key, false);
    }
    if (purpose != Purpose.GET || object.shape.find(key) != null) {
      Storage.realShape(object);
    }
    return resolve(purpose, object.shape, object.prototype, key);
  }

  /** For a property that the object doesn't store. */
  static @Nullable Access exotic(Purpose purpose, JsObject object, Object key, boolean portable) {
    if (purpose != Purpose.GET && purpose != Purpose.SET) {
      return null;
    }
    if (purpose == Purpose.GET && object.shape == JsArray.ROOT && "length".equals(key)) {
      return new Access(Kind.ARRAY_LENGTH, key, object.shape, null);
    }
    DirectMember member =
        purpose == Purpose.GET
            ? object.directMember(key, portable)
            : object.directSetter(key, portable);
    return member == null ? null : new Access(Kind.DIRECT, key, object.shape, member);
  }

  /** As above, for an object that is known to be ordinary for the key. */
  public static @Nullable Access resolve(
      Purpose purpose, Shape shape, @Nullable JsObject prototype, Object key) {
    Property own = shape.find(key);
    if (shape.isLazy() && (own != null || purpose != Purpose.GET)) {
      return null;
    }
    return own != null || (purpose != Purpose.GET && purpose != Purpose.SET)
        ? ownOnly(purpose, shape, own, key)
        : alongChain(purpose, shape, prototype, key);
  }

  /** For an access that the receiver's shape decides. */
  static @Nullable Access ownOnly(
      Purpose purpose, Shape shape, @Nullable Property own, Object key) {
    if (purpose == Purpose.DEFINE || purpose == Purpose.DEFINE_PRIVATE) {
      int attributes = purpose == Purpose.DEFINE ? Attributes.ALL : Attributes.WRITABLE;
      if (own != null) {
        return purpose == Purpose.DEFINE && own.attributes == attributes
            ? new Access(Kind.SLOT, key, shape, own)
            : null;
      }
      return canGrow(shape) ? new Access(Kind.ADD, key, shape, shape.with(key, attributes)) : null;
    }
    return own == null || (purpose == Purpose.SET && !isAssignable(own.attributes))
        ? null
        : new Access(Kind.SLOT, key, shape, own);
  }

  private static @Nullable Access alongChain(
      Purpose purpose, Shape shape, @Nullable JsObject prototype, Object key) {
    List<Assumption> chain = new ArrayList<>();
    Cell cell = null;
    if (shape instanceof Dictionary dictionary) {
      cell = dictionary.cell(key);
      chain.add(dictionary.layoutOf(key));
    }
    boolean inherited = cell == null;
    for (JsObject link = prototype; cell == null && link != null; link = link.prototype) {
      if (!link.isOrdinaryFor(key)) {
        return null;
      }
      Dictionary dictionary = Storage.toDictionary(link);
      cell = dictionary.cell(key);
      if (cell == null && purpose == Purpose.GET && link.suppliesMissing()) {
        return null;
      }
      chain.add(dictionary.layoutOf(key));
    }
    if (cell == null && purpose == Purpose.GET) {
      return new Access(Kind.MISSING, key, shape, null, prototype, chain);
    }
    if (cell != null) {
      if (purpose == Purpose.SET && !isAssignable(cell.attributes)) {
        return null;
      }
      if (purpose == Purpose.GET || !inherited || (cell.attributes & Attributes.ACCESSOR) != 0) {
        return new Access(Kind.CELL, key, shape, cell, prototype, chain);
      }
    }
    return canGrow(shape)
        ? new Access(Kind.ADD, key, shape, shape.with(key, Attributes.ALL), prototype, chain)
        : null;
  }

  private static boolean isAssignable(int attributes) {
    return (attributes & (Attributes.WRITABLE | Attributes.ACCESSOR)) != 0;
  }

  static boolean canGrow(Shape shape) {
    return !(shape instanceof Dictionary)
        && shape.isExtensible()
        && shape.size() < Tuning.MAX_SHAPE_PROPERTIES;
  }
}
