package org.lambdajs.interop.convert;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.view.ArrayView;
import org.lambdajs.interop.view.ObjectView;

/** Makes a record from an object with a property for each component. */
final class Records {
  private Records() {}

  /**
   * An error or a URL has to have one of the components, or the record would tell nothing of it.
   */
  static boolean takes(Bridge bridge, JsObject object, Class<?> type) {
    if (!Contents.hasProperties(bridge, object)
        || object instanceof MapObject
        || object instanceof PromiseObject) {
      return false;
    }
    if (!Contents.isOpaque(object)) {
      return true;
    }
    for (RecordComponent component : type.getRecordComponents()) {
      if (object.hasProperty(bridge.realm, component.getName())) {
        return true;
      }
    }
    return false;
  }

  static Object create(Bridge bridge, JsObject object, JavaType type) {
    RecordComponent[] components = type.raw.getRecordComponents();
    if (hasUnexposedComponent(bridge, type.raw)) {
      throw new Misfit("a component of " + type + MemberFilter.REFUSAL);
    }
    Object stray = strayKey(bridge.realm, object, type.raw, components);
    if (stray != null) {
      throw new Misfit(type + " has no component '" + stray + "'");
    }
    @Nullable Object[] values = new Object[components.length];
    Class<?>[] classes = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      classes[i] = components[i].getType();
      values[i] = component(bridge, object, type, components[i]);
    }
    try {
      Constructor<?> canonical = type.raw.getDeclaredConstructor(classes);

      canonical.trySetAccessible();
      return canonical.newInstance(values);
    } catch (InvocationTargetException e) {
      throw JavaExceptions.toScript(bridge, e.getTargetException());
    } catch (ReflectiveOperationException e) {
      throw new Misfit("the constructor of " + type + " is not accessible");
    }
  }

  /** A script could forge such a component, or lose it. */
  static boolean hasUnexposedComponent(Bridge bridge, Class<?> type) {
    Set<Member> unexposed = bridge.unexposedIn(type);
    return !unexposed.isEmpty()
        && Arrays.stream(type.getRecordComponents())
            .anyMatch(component -> unexposed.contains(component.getAccessor()));
  }

  private static @Nullable Object component(
      Bridge bridge, JsObject object, JavaType type, RecordComponent component) {
    String name = component.getName();
    return member(
        bridge,
        object,
        object.get(bridge.realm, name),
        type,
        name,
        type.resolve(component.getGenericType()));
  }

  /** The value for a component of a record, or for a property of a bean. */
  static @Nullable Object member(
      Bridge bridge, JsObject holder, Object item, JavaType owner, String name, JavaType type) {
    boolean isOfOwner = holder instanceof PlainValue plain && owner.raw.isInstance(plain.source());
    Object original =
        isOfOwner || (holder instanceof ExoticObject && Coercion.isSimple(type))
            ? Contents.originalPart(holder, name, item, type)
            : null;
    if (original != null) {
      return original;
    }
    try {
      Object value = Coercion.convert(bridge, item, type);
      // Its holder is a value, so it should not change with the script's arrays and objects.
      if (value instanceof ArrayView view && Containers.isCollectionType(type.raw)) {
        return new ArrayList<>(view);
      }
      if (value instanceof ObjectView<?> view && type.raw == Map.class) {
        return new LinkedHashMap<>(view);
      }
      return value;
    } catch (Misfit misfit) {
      throw misfit.within(owner, name);
    }
  }

  static int rank(Bridge bridge, JsObject object, JavaType type) {
    RecordComponent[] components = type.raw.getRecordComponents();
    int worst =
        strayKey(bridge.realm, object, type.raw, components) == null
                && !hasUnexposedComponent(bridge, type.raw)
            ? 0
            : Rank.NONE;
    for (RecordComponent component : components) {
      Object item = object.get(bridge.realm, component.getName());
      JavaType wanted = type.resolve(component.getGenericType());
      worst = Math.max(worst, Coercion.rank(bridge, item, wanted));
    }
    return worst;
  }

  /** A property that the record would lose. */
  private static @Nullable Object strayKey(
      Realm realm, JsObject object, Class<?> type, RecordComponent[] components) {
    List<Object> keys = ObjectView.enumerableKeys(realm, object);
    for (RecordComponent component : components) {
      keys.remove(component.getName());
    }
    for (Object key : keys) {
      if (!Contents.isUnwritten(realm, object, key, type)) {
        return key;
      }
    }
    return null;
  }
}
