package org.lambdajs.interop.convert;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.builtins.collection.SetObject;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.ScalarType;
import org.lambdajs.interop.view.ObjectView;

/**
 * Converts to Java's arrays, collections and maps. The result is a live view where the type allows
 * one and the elements cross by value or as they are; otherwise it is a copy.
 */
public final class Containers {
  private static final int REFERENCE_BYTES = 8;

  private static final List<Class<?>> COLLECTIONS =
      List.of(
          ArrayList.class, LinkedHashSet.class, LinkedList.class, ArrayDeque.class, TreeSet.class);

  private Containers() {}

  static boolean isSequence(Bridge bridge, JsObject object) {
    return object.isArray(bridge.realm)
        || object instanceof SetObject
        || object instanceof TypedArray;
  }

  public static boolean isCollectionType(Class<?> type) {
    return Iterable.class.isAssignableFrom(type) && collectionClassFor(type) != null;
  }

  private static @Nullable Class<?> collectionClassFor(Class<?> type) {
    for (Class<?> candidate : COLLECTIONS) {
      if (type.isAssignableFrom(candidate)) {
        return candidate;
      }
    }
    return null;
  }

  static boolean isMapType(Class<?> type) {
    return Map.class.isAssignableFrom(type)
        && (type.isAssignableFrom(LinkedHashMap.class) || type.isAssignableFrom(TreeMap.class));
  }

  static List<Object> elements(Bridge bridge, JsObject object) {
    Realm realm = bridge.realm;
    if (object instanceof SetObject) {
      return IteratorRecord.of(realm, object).toList(realm);
    }
    long length = Properties.lengthOfArrayLike(realm, object);
    if (length > Tuning.MAX_PREALLOCATED_LENGTH
        && !(object instanceof JsArray array && array.isDense())) {
      throw realm.rangeError("An array of length " + length + " is too long to copy to Java");
    }
    realm.agent.chargeAllocation(length * REFERENCE_BYTES);
    realm.agent.noteAllocation(length * Footprint.BOXED_NUMBER);
    List<Object> items = new ArrayList<>((int) length);
    for (long i = 0; i < length; i++) {
      realm.agent.charge(1);
      items.add(object.get(realm, i));
    }
    return items;
  }

  /** Copies any array-like object. */
  public static Object toArray(Bridge bridge, JsObject object, JavaType type) {
    List<Object> items = elements(bridge, object);
    Object array = Array.newInstance(type.component().raw, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, Coercion.convertPart(bridge, object, i, items.get(i), type.component()));
    }
    return array;
  }

  static Object toCollection(Bridge bridge, JsObject object, JavaType type) {
    JavaType element = type.argument(Iterable.class, 0);
    boolean isArray = object.isArray(bridge.realm);
    boolean canBeLive =
        !(object instanceof JavaObject || object instanceof TypedArray)
            && type.raw.isAssignableFrom(isArray ? List.class : Set.class);
    if (canBeLive && element.raw == Object.class) {
      return requireNonNull(bridge.toJava(object));
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (Object item : elements(bridge, object)) {
      values.add(Coercion.convertPart(bridge, object, values.size(), item, element));
    }
    if (canBeLive
        && isArray
        && !(object instanceof PlainValue)
        && element.scalar() != ScalarType.OTHER) {
      return bridge.views().array(Handle.of(bridge, object), element);
    }
    return copy(bridge, values, type);
  }

  private static Object copy(Bridge bridge, List<@Nullable Object> values, JavaType type) {
    Class<?> chosen = collectionClassFor(type.raw);
    if (chosen == ArrayList.class) {
      return values;
    }
    for (Object value : values) {
      bridge.realm.agent.chargeAllocation(Footprint.OBJECT);
      Charges.forKey(bridge.realm, value);
    }
    try {
      return requireNonNull(chosen).getConstructor(Collection.class).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw JavaExceptions.toScript(bridge, e.getCause() == null ? e : e.getCause());
    }
  }

  static int rankOfElements(Bridge bridge, JsObject object, JavaType element) {
    if (element.raw == Object.class) {
      return Rank.SUPERTYPE;
    }
    int worst = 0;
    if (object instanceof JavaObject host && host.target.getClass().isArray()) {
      // It needs no copy, and any byte suits a type as well as any other.
      int length = Array.getLength(host.target);
      int ranked = host.target instanceof byte[] ? Math.min(length, 1) : length;
      for (long i = 0; i < ranked && worst != Rank.NONE; i++) {
        bridge.realm.agent.charge(1);
        worst = Math.max(worst, Coercion.rank(bridge, object.get(bridge.realm, i), element));
      }
      return worst;
    }
    for (Object item : elements(bridge, object)) {
      worst = Math.max(worst, Coercion.rank(bridge, item, element));
    }
    return worst;
  }

  static Object toMap(Bridge bridge, JsObject object, JavaType type) {
    JavaType keyType = type.argument(Map.class, 0);
    JavaType valueType = type.argument(Map.class, 1);
    boolean canBeLive =
        type.raw == Map.class
            && !(object instanceof JavaObject)
            && keyType.raw.isAssignableFrom(
                object instanceof MapObject ? Object.class : String.class);
    if (canBeLive && valueType.raw == Object.class) {
      return object instanceof MapObject
          ? requireNonNull(bridge.toJava(object))
          : bridge.views().object(Handle.of(bridge, object), valueType);
    }
    Map<@Nullable Object, @Nullable Object> copy =
        type.raw.isAssignableFrom(LinkedHashMap.class) ? new LinkedHashMap<>() : new TreeMap<>();
    for (Map.Entry<Object, Object> entry : entries(bridge, object, keyType)) {
      Object key = Coercion.convert(bridge, entry.getKey(), keyType);
      bridge.realm.agent.chargeAllocation(Footprint.PROPERTY);
      Charges.forKey(bridge.realm, key);
      copy.put(
          key,
          Coercion.convertPart(
              bridge,
              object,
              entry.getKey() instanceof JsObject || entry.getKey() instanceof Symbol
                  ? Descriptions.of(entry.getKey())
                  : Keys.of(entry.getKey().toString()),
              entry.getValue(),
              valueType));
    }
    return canBeLive
            && !(object instanceof MapObject || object instanceof PlainValue)
            && valueType.scalar() != ScalarType.OTHER
        ? bridge.views().object(Handle.of(bridge, object), valueType)
        : copy;
  }

  static int rankOfEntries(Bridge bridge, JsObject object, JavaType type) {
    JavaType keyType = type.argument(Map.class, 0);
    JavaType valueType = type.argument(Map.class, 1);
    int worst = 0;
    for (Map.Entry<Object, Object> entry : entries(bridge, object, keyType)) {
      worst = Math.max(worst, Coercion.rank(bridge, entry.getKey(), keyType));
      worst = Math.max(worst, Coercion.rank(bridge, entry.getValue(), valueType));
    }
    return worst;
  }

  static List<Map.Entry<Object, Object>> entries(Bridge bridge, JsObject object, JavaType keyType) {
    Realm realm = bridge.realm;
    List<Map.Entry<Object, Object>> entries = new ArrayList<>();
    if (object instanceof MapObject) {
      for (Object pair : IteratorRecord.of(realm, object).toList(realm)) {
        entries.add(Map.entry(Properties.get(realm, pair, 0), Properties.get(realm, pair, 1)));
      }
    } else {
      for (Object key : ObjectView.enumerableKeys(realm, object)) {
        entries.add(Map.entry(keyAsValue(bridge, key, keyType), object.get(realm, key)));
      }
    }
    return entries;
  }

  /** A property key is text, so for a map with numeric keys it is read as a number. */
  public static Object keyAsValue(Bridge bridge, Object key, JavaType keyType) {
    String text = key.toString();
    if (!Number.class.isAssignableFrom(keyType.raw)) {
      return text;
    }
    Object whole = BigInts.parse(bridge.realm, text);
    if (whole != null && whole.toString().equals(text)) {
      return whole;
    }
    double number = Conversions.toNumber(bridge.realm, text);
    return NumberPrinter.print(number).equals(text) ? number : text;
  }
}
