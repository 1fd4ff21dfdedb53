package org.lambdajs.interop.convert;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.type.BeanNames;
import org.lambdajs.interop.type.ClassCache;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.PublicMethods;
import org.lambdajs.interop.view.ObjectView;

/** Makes a bean from an object, through its public constructor, setters and fields. */
public final class Beans {
  private static final ClassCache<Map<String, List<Member>>> WRITERS =
      new ClassCache<>() {
        @Override
        protected Map<String, List<Member>> create(Class<?> type, boolean outlivesEngine) {
          return findWriters(type);
        }
      };

  private Beans() {}

  public static boolean isBean(Class<?> type) {
    return !JdkGuard.isJdk(type) && !WRITERS.find(type).isEmpty();
  }

  /** The setters, or else the field, of each property; nothing for a class that is no bean. */
  private static Map<String, List<Member>> findWriters(Class<?> type) {
    Map<String, List<Member>> writers = new TreeMap<>();
    if (Modifier.isAbstract(type.getModifiers())
        || !JdkGuard.isAccessible(type)
        || Arrays.stream(type.getConstructors())
            .noneMatch(maker -> maker.getParameterCount() == 0)) {
      return writers;
    }
    for (Method method : PublicMethods.of(type)) {
      String name = BeanNames.after("set", method.getName());
      if (name != null && method.getParameterCount() == 1 && isOwn(method)) {
        writers.computeIfAbsent(name, unused -> new ArrayList<>()).add(method);
      }
    }
    for (Field field : type.getFields()) {
      if (isOwn(field)
          && !Modifier.isFinal(field.getModifiers())
          && (JdkGuard.isAccessible(field.getDeclaringClass()) || field.trySetAccessible())) {
        writers.putIfAbsent(field.getName(), List.of(field));
      }
    }
    return writers;
  }

  /** What a bean inherits from the JDK, as from a thread or a class loader, is not its data. */
  private static boolean isOwn(Member member) {
    return !Modifier.isStatic(member.getModifiers()) && !JdkGuard.isJdk(member.getDeclaringClass());
  }

  private static Map<String, List<Member>> exposedWriters(Bridge bridge, Class<?> type) {
    Set<Member> unexposed = bridge.unexposedIn(type);
    if (unexposed.isEmpty()) {
      return WRITERS.find(type);
    }
    Map<String, List<Member>> writers = new TreeMap<>(WRITERS.find(type));
    writers.replaceAll(
        (name, all) -> all.stream().filter(each -> !unexposed.contains(each)).toList());
    writers.values().removeIf(List::isEmpty);
    return writers;
  }

  static Object create(Bridge bridge, JsObject object, JavaType type) {
    if (object instanceof PlainValue plain
        && type.raw.isInstance(plain.source())
        && bridge.hidesDataOf(type.raw)) {
      throw new Misfit(
          "a changed copy of "
              + type
              + " would lose what lambdajs.expose leaves out; bind the bean live");
    }
    Map<Member, @Nullable Object> values = new LinkedHashMap<>();
    for (Object key : keysToSet(bridge, object, type)) {
      Object item = object.get(bridge.realm, key);
      Member writer = writerFor(bridge, item, type, key);
      if (writer == null) {
        throw new Misfit(
            WRITERS.find(type.raw).containsKey(key.toString())
                ? "setting " + type + "." + key + MemberFilter.REFUSAL
                : type + " has no property '" + key + "' to set");
      }
      // As in JSON, undefined leaves the property as the constructor made it.
      if (item != UNDEFINED) {
        values.put(
            writer,
            Records.member(bridge, object, item, type, key.toString(), typeOf(writer, type)));
      }
    }
    try {
      Object bean = type.raw.getConstructor().newInstance();
      for (Map.Entry<Member, @Nullable Object> entry : values.entrySet()) {
        if (entry.getKey() instanceof Method setter) {
          setter.invoke(bean, entry.getValue());
        } else {
          ((Field) entry.getKey()).set(bean, entry.getValue());
        }
      }
      requireNoLoss(bridge, object, type, bean);
      return bean;
    } catch (ReflectiveOperationException e) {
      throw JavaExceptions.toScript(bridge, e.getCause() == null ? e : e.getCause());
    }
  }

  static int rank(Bridge bridge, JsObject object, JavaType type) {
    int worst = 0;
    for (Object key : keysToSet(bridge, object, type)) {
      Object item = object.get(bridge.realm, key);
      Member writer = writerFor(bridge, item, type, key);
      if (writer == null) {
        return Rank.NONE;
      }
      worst =
          Math.max(
              worst, item == UNDEFINED ? 0 : Coercion.rank(bridge, item, typeOf(writer, type)));
    }
    return worst;
  }

  private static List<Object> keysToSet(Bridge bridge, JsObject object, JavaType type) {
    bridge.realm.agent.chargeAllocation(Footprint.OBJECT);
    Map<String, List<Member>> writers = exposedWriters(bridge, type.raw);
    List<Object> keys = ObjectView.enumerableKeys(bridge.realm, object);
    keys.removeIf(
        key ->
            !writers.containsKey(key.toString())
                && Contents.isUnwritten(bridge.realm, object, key, type.raw));
    // The getters of a script's class are not among its own keys.
    for (String name : writers.keySet()) {
      if (!keys.contains(name)
          && object.hasProperty(bridge.realm, name)
          && !bridge.realm.objectPrototype().hasProperty(bridge.realm, name)) {
        keys.add(name);
      }
    }
    return keys;
  }

  /**
   * What a plain bean showed through a getter alone must be the same in the bean that replaces it.
   */
  private static void requireNoLoss(Bridge bridge, JsObject object, JavaType type, Object bean) {
    if (!(object instanceof PlainValue) || !(bridge.toPlain(bean) instanceof PlainValue made)) {
      return;
    }
    for (Object key : ObjectView.enumerableKeys(bridge.realm, object)) {
      if (!exposedWriters(bridge, type.raw).containsKey(key.toString())) {
        Object item = object.get(bridge.realm, key);
        if (item != NULL && made.originalOf(key, item) == null) {
          throw new Misfit(
              "the property '"
                  + key
                  + "' of "
                  + type
                  + " is read-only, and a changed copy would lose it; delete it first, or bind the bean live");
        }
      }
    }
  }

  /** The overload of a setter that suits the value best; null where there is no such property. */
  private static @Nullable Member writerFor(Bridge bridge, Object item, JavaType type, Object key) {
    List<Member> writers = exposedWriters(bridge, type.raw).get(key.toString());
    if (writers == null || writers.size() == 1) {
      return writers == null ? null : writers.get(0);
    }
    return Collections.min(
        writers,
        Comparator.comparingInt(writer -> Coercion.rank(bridge, item, typeOf(writer, type))));
  }

  private static JavaType typeOf(Member writer, JavaType owner) {
    return owner.resolve(
        writer instanceof Method setter
            ? setter.getGenericParameterTypes()[0]
            : ((Field) writer).getGenericType());
  }
}
