package org.lambdajs.interop.view;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.builtins.collection.SetObject;
import org.lambdajs.engine.builtins.json.RawJson;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.ForeignObject;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.Primitives;

/** Copies a script's value into the maps, lists and primitives that its JSON would give. */
public final class JsonCopy {
  /** What JSON has no form for: it is left out of an object, and is null elsewhere. */
  private static final Object OMITTED = new Object();

  private final Bridge bridge;
  private final Realm realm;
  private final Set<JsObject> open = Collections.newSetFromMap(new IdentityHashMap<>());

  private JsonCopy(Bridge bridge) {
    this.bridge = bridge;
    this.realm = bridge.realm;
  }

  /**
   * Java objects within it stay as they are, for the host's own JSON library to write. A script's
   * map keeps its entries, a set its elements and a BigInt its digits, which JSON would lose.
   */
  public static @Nullable Object of(Handle handle) {
    return handle
        .bridge()
        .<@Nullable Object>enter(() -> new JsonCopy(handle.bridge()).orNull("", handle.object()));
  }

  private @Nullable Object orNull(Object key, Object item) {
    Object copy = copy(key, item);
    return copy == OMITTED ? null : copy;
  }

  private @Nullable Object copy(Object key, Object item) {
    realm.agent.charge(1);
    realm.agent.chargeAllocation(Footprint.PROPERTY);
    Object value = item;
    if (item instanceof ForeignObject proxy && !proxy.isCallable()) {
      return of(Handle.of(bridge, proxy));
    }
    if (item instanceof JsObject object
        && !(item instanceof JavaObject)
        && object.get(realm, "toJSON") instanceof JsObject method
        && method.isCallable()) {
      value = method.call(item, Keys.toValue(key));
    }
    if (value instanceof JavaObject || Primitives.boxOf(value) != null) {
      Object java = requireNonNull(bridge.toJava(value));
      return Calls.isCallable(value) && (java instanceof Class || java.getClass().isSynthetic())
          ? OMITTED
          : java;
    }
    value = value instanceof StringObject string ? string.value : PrimitiveObject.unwrap(value);
    if (value == UNDEFINED || value instanceof Symbol || Calls.isCallable(value)) {
      return OMITTED;
    }
    if (value instanceof RawJson raw) {
      return ofRaw(raw.text);
    }
    if (value instanceof Double number && (!Double.isFinite(number) || number == 0)) {
      return number == 0 ? (Object) 0 : null;
    }
    return value instanceof JsObject object ? copyParts(object) : Primitives.toJava(value);
  }

  private @Nullable Object ofRaw(String text) {
    boolean isNumber = text.charAt(0) == '-' || Character.isDigit(text.charAt(0));
    realm.agent.charge(text.length());
    return isNumber
        ? new BigDecimal(text)
        : Primitives.toJava(
            Properties.invoke(
                realm, realm.intrinsic(Intrinsic.JSON), "parse", new Object[] {text}));
  }

  private Object copyParts(JsObject object) {
    if (!open.add(object)) {
      throw realm.typeError("Converting circular structure to JSON");
    }
    Object copy =
        object.isArray(realm) || object instanceof SetObject
            ? copyElements(object)
            : copyEntries(object);
    open.remove(object);
    return copy;
  }

  private List<@Nullable Object> copyElements(JsObject sequence) {
    List<@Nullable Object> copy = new ArrayList<>();
    if (sequence instanceof SetObject) {
      for (Object item : IteratorRecord.of(realm, sequence).toList(realm)) {
        copy.add(orNull(copy.size(), item));
      }
      return copy;
    }
    long length = Properties.lengthOfArrayLike(realm, sequence);
    for (int i = 0; i < length; i++) {
      copy.add(orNull(i, sequence.get(realm, (long) i)));
    }
    return copy;
  }

  private Map<Object, @Nullable Object> copyEntries(JsObject object) {
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
    if (object instanceof MapObject) {
      for (Object pair : IteratorRecord.of(realm, object).toList(realm)) {
        Object key = orNull("", Properties.get(realm, pair, 0));
        copy.put(key == null ? "null" : key, orNull("", Properties.get(realm, pair, 1)));
      }
      return copy;
    }
    for (Object key : ObjectView.enumerableKeys(realm, object)) {
      Object value = copy(key, object.get(realm, key));
      if (value != OMITTED) {
        copy.put(key.toString(), value);
      }
    }
    return copy;
  }
}
