package org.lambdajs.interop.convert;

import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.type.JavaType;

/**
 * The classes of what one Java collection or map holds. Erasure hides them, and a script's 7 would
 * miss a {@code Long}; so where no declaration tells, the first few elements do.
 */
public final class ElementTypes {
  private static final int SAMPLE_SIZE = 8;

  /** A wrapper that keeps them for its collection or map. */
  public interface Holder {
    ElementTypes elementTypes();
  }

  /** What a method does with an argument. The elements of a collection count as its keys. */
  public enum Use {
    FIND_KEY(false, false),
    STORE_KEY(false, true),
    FIND_VALUE(true, false),
    STORE_VALUE(true, true);

    private final boolean isValue;
    private final boolean stores;

    Use(boolean isValue, boolean stores) {
      this.isValue = isValue;
      this.stores = stores;
    }
  }

  /** What is known of the keys, or of the values. */
  private static final class Side {
    final JavaType declared;

    /** Null until there was an element to look at; {@code Object} where they differ. */
    @Nullable JavaType observed;

    /** Whether the script found it empty, so that its elements are the script's own choice. */
    boolean isScripts;

    Side(JavaType declared) {
      this.declared = declared;
    }
  }

  private final JavaObject owner;
  private @Nullable Side keys;
  private @Nullable Side values;

  public ElementTypes(JavaObject owner) {
    this.owner = owner;
  }

  private Side side(boolean isValue) {
    Side known = isValue ? values : keys;
    if (known == null) {
      known =
          new Side(
              owner.typeArgument(
                  owner.target instanceof Map ? Map.class : Iterable.class, isValue ? 1 : 0));
      if (isValue) {
        values = known;
      } else {
        keys = known;
      }
    }
    return known;
  }

  /** The value in the class of the elements if it fits that, and otherwise as it is. */
  public @Nullable Object convert(Bridge bridge, Object value, Use use) {
    JavaType type = typeFor(value, use);
    boolean isNatural =
        type.raw == Object.class
            || (value instanceof Integer && type.raw == Integer.class)
            || (value instanceof String && type.raw == String.class);
    if (isNatural || Coercion.rank(bridge, value, type) == Rank.NONE) {
      return Coercion.convertArgument(bridge, value, JavaType.OBJECT);
    }
    if (side(use.isValue).declared == JavaType.OBJECT && (!use.stores || isKeyed(use))) {
      // The sample may have missed that the elements are of several classes.
      Object natural = bridge.toJava(value);
      if (holds(bridge, natural, use)) {
        return natural;
      }
    }
    try {
      return Coercion.convert(bridge, value, type);
    } catch (Misfit lossy) {
      return bridge.toJava(value);
    }
  }

  private boolean isKeyed(Use use) {
    return !use.isValue && (owner.target instanceof Map || owner.target instanceof Set);
  }

  private JavaType typeFor(Object value, Use use) {
    if (value instanceof Root || value instanceof JavaObject || Primitives.boxOf(value) != null) {
      return JavaType.OBJECT;
    }
    Side side = side(use.isValue);
    if (side.declared != JavaType.OBJECT) {
      return side.declared;
    }
    // Only a number has no class of its own. Text is taken for more only where it is looked up.
    boolean isNumber = value instanceof Number;
    boolean isLookedUp = !use.stores || isKeyed(use);
    boolean mayBeLazy = owner.target instanceof Map && !JdkGuard.isJdk(owner.target.getClass());
    if (!isNumber
        && (!isLookedUp
            || mayBeLazy
            || (use.stores && value instanceof JsObject && !(value instanceof TemporalObject)))) {
      return JavaType.OBJECT;
    }
    if (side.observed == null) {
      side.observed = sample(owner.target, use.isValue);
      side.isScripts |= side.observed == null && use.stores;
    }
    return side.observed == null || (side.isScripts && use.stores)
        ? JavaType.OBJECT
        : side.observed;
  }

  /** The class that the first elements share, {@code Object} if none, or null without elements. */
  private static @Nullable JavaType sample(Object container, boolean ofValues) {
    Class<?> shared = null;
    try {
      Iterator<?> elements =
          container instanceof Map<?, ?> map
              ? (ofValues ? map.values() : map.keySet()).iterator()
              : ((Iterable<?>) container).iterator();
      for (int i = 0; i < SAMPLE_SIZE && elements.hasNext(); i++) {
        Object element = elements.next();
        Class<?> type = element == null ? shared : classOf(element);
        if (type == String.class || (shared != null && type != shared)) {
          return JavaType.OBJECT;
        }
        shared = type;
      }
    } catch (UnsupportedOperationException | ConcurrentModificationException unlistable) {
      return JavaType.OBJECT;
    }
    return shared == null ? null : JavaType.of(shared);
  }

  static Class<?> classOf(Object element) {
    if (element instanceof ScriptValue) {
      return Object.class;
    }
    return element instanceof Enum<?> constant ? constant.getDeclaringClass() : element.getClass();
  }

  private boolean holds(Bridge bridge, @Nullable Object candidate, Use use) {
    try {
      if (owner.target instanceof Map<?, ?> map) {
        return !use.isValue && map.containsKey(candidate);
      }
      Collection<?> collection = (Collection<?>) owner.target;
      Charges.forKey(bridge.realm, candidate);
      return collection.contains(candidate);
    } catch (ClassCastException | IllegalArgumentException ofAnotherClass) {
      return false;
    }
  }

  /** For the argument of {@code addAll} and its kin; null if it is not a script's collection. */
  public @Nullable Object convertAll(Bridge bridge, Object value, Use use) {
    if (!(value instanceof JsObject object) || value instanceof JavaObject) {
      return null;
    }
    if (owner.target instanceof Map) {
      if (!Contents.hasEntries(bridge, object)) {
        return null;
      }
      JavaType keyType = typeFor(0, Use.STORE_KEY);
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
      for (Map.Entry<Object, Object> entry :
          Containers.entries(bridge, Contents.forMap(bridge, object), keyType)) {
        Object key = convert(bridge, entry.getKey(), Use.STORE_KEY);
        Charges.forKey(bridge.realm, key);
        copy.put(key, convert(bridge, entry.getValue(), Use.STORE_VALUE));
      }
      return copy;
    }
    if (!Containers.isSequence(bridge, object) || typeFor(0, use) == JavaType.OBJECT) {
      return null;
    }
    List<@Nullable Object> copy = new ArrayList<>();
    for (Object item : Containers.elements(bridge, object)) {
      copy.add(convert(bridge, item, use));
    }
    return copy;
  }
}
