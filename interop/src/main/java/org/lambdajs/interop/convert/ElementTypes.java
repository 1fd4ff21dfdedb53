package org.lambdajs.interop.convert;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaObject;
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
  private static final int MAX_TRAILING_ZEROS = 10;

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

    /** The bit of {@link JavaObject#elementsTakenAsTheyAre} for a value, or zero if it has none. */
    public int bitFor(Object value) {
      if (value instanceof String) {
        return 1 << (2 * ordinal());
      }
      return value instanceof Integer ? 2 << (2 * ordinal()) : 0;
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
  @Unscoped private final @Nullable Map<?, ?> map;
  private final boolean hasKeys;

  /** Whether listing it may cost much, as for a cache or a database behind a map. */
  private final boolean mayBeLazy;

  private @Nullable Side keys;
  private @Nullable Side values;

  public ElementTypes(JavaObject owner) {
    this.owner = owner;
    this.map = owner.target instanceof Map<?, ?> entries ? entries : null;
    this.hasKeys = map != null || owner.target instanceof Set;
    this.mayBeLazy = map != null && !JdkGuard.isJdk(map.getClass());
  }

  private Side side(boolean isValue) {
    Side known = isValue ? values : keys;
    if (known == null) {
      known =
          new Side(owner.typeArgument(map != null ? Map.class : Iterable.class, isValue ? 1 : 0));
      if (isValue) {
        values = known;
      } else {
        keys = known;
      }
    }
    return known;
  }

  /** To be called before elements are removed, since an empty collection tells nothing. */
  public void remember() {
    if (!mayBeLazy) {
      observe(false);
      if (map != null) {
        observe(true);
      }
    }
  }

  private @Nullable JavaType observe(boolean isValue) {
    Side side = side(isValue);
    if (side.observed == null) {
      side.observed = sample(owner.target, isValue);
    }
    return side.observed;
  }

  /** The value in the class of the elements if it fits that, and otherwise as it is. */
  public @Nullable Object convert(Bridge bridge, Object value, Use use) {
    JavaType type = typeFor(value, use);
    if (type.raw == Object.class || (use.bitFor(value) != 0 && type.raw == value.getClass())) {
      Side side = side(use.isValue);
      if (side.observed != null
          || side.declared != JavaType.OBJECT
          || (mayBeLazy && value instanceof String)) {
        owner.elementsTakenAsTheyAre |= use.bitFor(value);
      }
      return Coercion.convertArgument(bridge, value, JavaType.OBJECT);
    }
    Object converted =
        value instanceof Integer whole && type.raw == Long.class
            ? (Object) whole.longValue()
            : Coercion.tryConvert(bridge, value, type);
    if (converted == null || !isLookedUp(use) || use.isValue) {
      return converted != null
          ? converted
          : Coercion.convertArgument(bridge, value, JavaType.OBJECT);
    }
    if (converted instanceof BigDecimal decimal) {
      converted = inHeldScale(bridge, decimal);
    }
    // The sample may have missed that the elements are of several classes.
    Object natural = bridge.toJava(value);
    return side(false).declared == JavaType.OBJECT && !isOfOneClass() && holds(bridge, natural)
        ? natural
        : converted;
  }

  /** A sorted one would refuse another class with an exception, which is slow. */
  private boolean isOfOneClass() {
    return owner.target instanceof TreeMap<?, ?> sorted
        ? sorted.comparator() == null
        : owner.target instanceof TreeSet<?> set && set.comparator() == null;
  }

  /** A script's 1.5 is the collection's 1.50. */
  private BigDecimal inHeldScale(Bridge bridge, BigDecimal decimal) {
    for (int zeros = 0;
        zeros <= MAX_TRAILING_ZEROS && Math.abs(decimal.scale()) < Short.MAX_VALUE;
        zeros++) {
      BigDecimal scaled = decimal.setScale(decimal.scale() + zeros, RoundingMode.UNNECESSARY);
      if (holds(bridge, scaled)) {
        return scaled;
      }
    }
    return decimal;
  }

  private boolean isLookedUp(Use use) {
    return !use.stores || (hasKeys && !use.isValue);
  }

  private JavaType typeFor(Object value, Use use) {
    Side side = side(use.isValue);
    boolean hasOwnClass =
        value instanceof Root || value instanceof JavaObject || Primitives.boxOf(value) != null;
    if (side.declared != JavaType.OBJECT) {
      return hasOwnClass ? JavaType.OBJECT : side.declared;
    }
    boolean isNumber = value instanceof Number;
    if (mayBeLazy && !isNumber) {
      return JavaType.OBJECT;
    }
    JavaType observed = observe(use.isValue);
    side.isScripts |= observed == null && use.stores;
    if (observed == null || hasOwnClass || (use.stores && side.isScripts)) {
      return JavaType.OBJECT;
    }
    if (isLookedUp(use)) {
      return use.stores && value instanceof JsObject && !(value instanceof TemporalObject)
          ? JavaType.OBJECT
          : observed;
    }
    // A map with text for its keys is most often a bag of unrelated values, whatever the first are.
    boolean isMixed =
        owner.declared() != JavaType.OBJECT || (use.isValue && observe(false) == JavaType.OBJECT);
    return isNumber && !isMixed && Number.class.isAssignableFrom(observed.raw)
        ? observed
        : JavaType.OBJECT;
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

  private boolean holds(Bridge bridge, @Nullable Object candidate) {
    try {
      if (map != null) {
        return map.containsKey(candidate);
      }
      Collection<?> collection = (Collection<?>) owner.target;
      bridge.realm.agent.charge(hasKeys ? 1 : collection.size() / SAMPLE_SIZE);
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
    if (map != null) {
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
