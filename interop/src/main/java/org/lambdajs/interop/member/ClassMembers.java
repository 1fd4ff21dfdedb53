package org.lambdajs.interop.member;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.type.BeanNames;
import org.lambdajs.interop.type.PublicMethods;

/** The instance members of a class, or its static ones and its constructors, by name. */
public final class ClassMembers {
  /** The name under which the constructors stand. */
  public static final String CONSTRUCTORS = "";

  private final HostClass owner;
  private final Map<String, Overloads> methods = new HashMap<>();
  private final Map<String, BeanProperty> properties = new LinkedHashMap<>();
  private final HiddenMembers hidden;

  ClassMembers(HostClass owner, boolean statics) {
    this.owner = owner;
    Class<?> type = owner.type;
    Map<String, List<Invoker>> byName = new TreeMap<>();
    for (Method method : PublicMethods.of(type)) {
      if (Modifier.isStatic(method.getModifiers()) == statics
          && !owner.unexposed.contains(method)) {
        add(byName, method.getName(), new Invoker(type, method));
      }
    }
    if (statics && !Modifier.isAbstract(type.getModifiers())) {
      for (Constructor<?> constructor : type.getConstructors()) {
        add(byName, CONSTRUCTORS, new Invoker(type, constructor));
      }
    }
    if (!statics && type.isRecord()) {
      addComponents(byName);
    }
    for (Map.Entry<String, List<Invoker>> entry : byName.entrySet()) {
      methods.put(entry.getKey(), new Overloads(owner, entry.getKey(), entry.getValue(), statics));
    }
    addProperties(byName, statics);
    hidden = HiddenMembers.of(owner, statics, methods.keySet(), properties.keySet());
  }

  /** The property that a getter or a record's accessor reads, or null for any other method. */
  static @Nullable String propertyReadBy(Class<?> type, Method method) {
    for (int i = 0; type.isRecord() && i < type.getRecordComponents().length; i++) {
      if (type.getRecordComponents()[i].getAccessor().equals(method)) {
        return method.getName();
      }
    }
    return method.getParameterCount() == 0
        ? BeanNames.ofGetter(method.getName(), method.getReturnType())
        : null;
  }

  private static void add(Map<String, List<Invoker>> byName, String name, Invoker invoker) {
    List<Invoker> invokers = byName.get(name);
    if (invokers == null) {
      invokers = new ArrayList<>();
      byName.put(name, invokers);
    }
    invokers.add(invoker);
  }

  /** A record's components are open even where its class isn't public: it is only their carrier. */
  private void addComponents(Map<String, List<Invoker>> byName) {
    for (RecordComponent component : owner.type.getRecordComponents()) {
      String name = component.getName();
      Method accessor = component.getAccessor();
      if (!owner.unexposed.contains(accessor)
          && (JdkGuard.isAccessible(owner.type) || accessor.trySetAccessible())) {
        Invoker getter = new Invoker(owner.type, accessor);
        if (withoutParameters(byName.get(name)) == null) {
          add(byName, name, getter);
        }
        Level level = getter.level == Level.ALL ? Level.ALL : Level.DATA;
        properties.put(name, new BeanProperty(getter, null, level, true));
      }
    }
  }

  private void addProperties(Map<String, List<Invoker>> byName, boolean statics) {
    Map<String, BeanProperty> found = new TreeMap<>();
    for (Field field : owner.type.getFields()) {
      if (Modifier.isStatic(field.getModifiers()) == statics
          && !owner.unexposed.contains(field)
          && (JdkGuard.isAccessible(field.getDeclaringClass())
              || (JdkGuard.isAccessible(owner.type) && field.trySetAccessible()))) {
        found.putIfAbsent(field.getName(), fieldProperty(field, statics));
      }
    }
    if (!statics) {
      for (Map.Entry<String, List<Invoker>> entry : byName.entrySet()) {
        addAccessor(found, entry.getKey(), withoutParameters(entry.getValue()));
      }
    }
    addInOrderOfFields(owner.type, found);
    for (Map.Entry<String, BeanProperty> entry : found.entrySet()) {
      properties.putIfAbsent(entry.getKey(), entry.getValue());
    }
  }

  private BeanProperty fieldProperty(Field field, boolean statics) {
    Invoker getter = new Invoker(owner.type, field, false);
    Overloads setter =
        Modifier.isFinal(field.getModifiers())
            ? null
            : new Overloads(
                owner, field.getName(), List.of(new Invoker(owner.type, field, true)), statics);
    return new BeanProperty(getter, setter, getter.level, true);
  }

  private void addAccessor(Map<String, BeanProperty> found, String name, @Nullable Invoker getter) {
    String read = getter == null ? null : BeanNames.ofGetter(name, getter.resultClass());
    String written = BeanNames.after("set", name);
    if (getter != null && isPropertyByConvention(name)) {
      found.putIfAbsent(name, new BeanProperty(getter, null, getter.level, false));
    } else if (getter != null && read != null) {
      String stem = name.substring(name.startsWith("is") ? 2 : 3);
      // A record is its components, and the rest is not a part of any object's own data.
      boolean enumerable =
          !owner.type.isRecord()
              && !Collection.class.isAssignableFrom(owner.type)
              && !stem.equals("Class")
              && !stem.equals("DeclaringClass");
      BeanProperty field = found.get(read);
      Overloads setter = methods.get("set" + stem);
      if (setter == null && field != null) {
        setter = field.setter();
      }
      found.put(read, new BeanProperty(getter, setter, getter.level, enumerable));
    } else if (written != null) {
      Overloads setter = requireNonNull(methods.get(name));

      if (setter.accepts(1) && !found.containsKey(written)) {
        found.put(written, new BeanProperty(null, setter, setter.level, false));
      }
    }
  }

  /** Methods that script authors know as properties. */
  private boolean isPropertyByConvention(String name) {
    return Enum.class.isAssignableFrom(owner.type)
        ? name.equals("name") || name.equals("ordinal")
        : name.equals("size") && Set.class.isAssignableFrom(owner.type);
  }

  private static @Nullable Invoker withoutParameters(@Nullable List<Invoker> invokers) {
    for (int i = 0; invokers != null && i < invokers.size(); i++) {
      if (invokers.get(i).parameterClasses.length == 0) {
        return invokers.get(i);
      }
    }
    return null;
  }

  /** Fields keep the order of the source, which is the order that people expect in JSON. */
  private void addInOrderOfFields(@Nullable Class<?> type, Map<String, BeanProperty> found) {
    if (type != null) {
      addInOrderOfFields(type.getSuperclass(), found);
      for (Field field : type.getDeclaredFields()) {
        BeanProperty property = found.get(field.getName());
        if (property != null) {
          properties.putIfAbsent(field.getName(), property);
        }
      }
    }
  }

  /** The methods of a name, or the one that a signature such as {@code add(int)} names. */
  public @Nullable Overloads method(String name) {
    Overloads plain = methods.get(name);
    if (plain != null || !name.endsWith(")")) {
      return plain;
    }
    int open = name.indexOf('(');
    Overloads all = open < 0 ? null : methods.get(name.substring(0, open));
    return all == null ? null : all.named(name.substring(open + 1, name.length() - 1));
  }

  public @Nullable BeanProperty property(String name) {
    return properties.get(name);
  }

  /** The keys to list for a bean whose data is all hidden, so that a copy fails and isn't empty. */
  public Set<String> hiddenData(AccessPolicy policy) {
    if (hidden.properties().isEmpty() || !policy.allows(Level.OBJECTS)) {
      return Set.of();
    }
    for (BeanProperty property : properties.values()) {
      if (property.enumerable()) {
        return Set.of();
      }
    }
    return hidden.properties();
  }

  public HiddenMembers hidden() {
    return hidden;
  }

  public Map<String, Overloads> methods() {
    return methods;
  }

  public Map<String, BeanProperty> properties() {
    return properties;
  }
}
