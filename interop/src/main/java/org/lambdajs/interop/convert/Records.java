package org.lambdajs.interop.convert;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.view.ArrayView;
import org.lambdajs.interop.view.ObjectView;

/** Makes a record from an object with a property for each component. */
final class Records {
  private Records() {}

  static Object create(Bridge bridge, JsObject object, JavaType type) {
    RecordComponent[] components = type.raw.getRecordComponents();
    Object stray = strayKey(bridge.realm, object, components);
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

  private static @Nullable Object component(
      Bridge bridge, JsObject object, JavaType type, RecordComponent component) {
    Object item = object.get(bridge.realm, component.getName());
    try {
      Object value = Coercion.convert(bridge, item, type.resolve(component.getGenericType()));
      // A record is a value, so it should not change with the script's arrays and objects.
      if (value instanceof ArrayView view && Containers.isCollectionType(component.getType())) {
        return new ArrayList<>(view);
      }
      if (value instanceof ObjectView<?> view && component.getType() == Map.class) {
        return new LinkedHashMap<>(view);
      }
      return value;
    } catch (Misfit misfit) {
      throw new Misfit(misfit.getMessage() + " for " + type + "." + component.getName());
    }
  }

  static int rank(Bridge bridge, JsObject object, JavaType type) {
    RecordComponent[] components = type.raw.getRecordComponents();
    int worst = strayKey(bridge.realm, object, components) == null ? 0 : Rank.NONE;
    for (RecordComponent component : components) {
      Object item = object.get(bridge.realm, component.getName());
      JavaType wanted = type.resolve(component.getGenericType());
      worst = Math.max(worst, Coercion.rank(bridge, item, wanted));
    }
    return worst;
  }

  /** A property that the record would lose. */
  private static @Nullable Object strayKey(
      Realm realm, JsObject object, RecordComponent[] components) {
    List<Object> keys = ObjectView.enumerableKeys(realm, object);
    for (RecordComponent component : components) {
      keys.remove(component.getName());
    }
    return keys.isEmpty() ? null : keys.get(0);
  }
}
