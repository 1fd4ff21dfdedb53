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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.Level;

/** The instance members of a class, or its static ones and its constructors, by name. */
public final class Members {
  /** The name under which the constructors stand. */
  public static final String CONSTRUCTORS = "";

  private final HostClass owner;
  private final Map<String, Overloads> methods = new HashMap<>();
  private final Map<String, BeanProperty> properties = new LinkedHashMap<>();
  private final Set<String> hiddenByModule;

  Members(HostClass owner, boolean statics) {
    this.owner = owner;
    Class<?> type = owner.type;
    Map<String, List<Invoker>> byName = new TreeMap<>();
    for (Method method : PublicMethods.of(type)) {
      if (Modifier.isStatic(method.getModifiers()) == statics) {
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
    hiddenByModule = !statics && isUnexported(type) ? missingNames(type) : Set.of();
  }

  /** Whether it is an application's class that scripts would see on the class path. */
  private static boolean isUnexported(Class<?> type) {
    Module module = type.getModule();
    return module.getLayer() != null
        && !module.isExported(type.getPackageName())
        && !JdkGuard.isJdk(type)
        && (type.isRecord() || Modifier.isPublic(type.getModifiers()));
  }

  private Set<String> missingNames(Class<?> type) {
    Set<String> names = new HashSet<>();
    for (Field field : type.getFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        names.add(field.getName());
      }
    }
    for (Method method : type.getMethods()) {
      String name = method.getName();
      if (!Modifier.isStatic(method.getModifiers()) && !methods.containsKey(name)) {
        names.add(name);
        if (method.getParameterCount() == 0 && (hasPrefix(name, "get") || hasPrefix(name, "is"))) {
          names.add(decapitalize(name.substring(name.startsWith("is") ? 2 : 3)));
        }
      }
    }
    names.removeAll(properties.keySet());
    return names;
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
      if (JdkGuard.isAccessible(owner.type) || accessor.trySetAccessible()) {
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
    boolean reads = getter != null && getter.resultClass() != void.class;
    if (getter != null && isPropertyByConvention(name)) {
      found.putIfAbsent(name, new BeanProperty(getter, null, getter.level, false));
    } else if (getter != null && reads && (hasPrefix(name, "get") || isTest(name, getter))) {
      String stem = name.substring(name.startsWith("is") ? 2 : 3);
      // A record is its components, and the rest is not a part of any object's own data.
      boolean enumerable =
          !owner.type.isRecord()
              && !Collection.class.isAssignableFrom(owner.type)
              && !stem.equals("Class")
              && !stem.equals("DeclaringClass");
      BeanProperty field = found.get(decapitalize(stem));
      Overloads setter = methods.get("set" + stem);
      if (setter == null && field != null) {
        setter = field.setter();
      }
      found.put(decapitalize(stem), new BeanProperty(getter, setter, getter.level, enumerable));
    } else if (hasPrefix(name, "set")) {
      Overloads setter = requireNonNull(methods.get(name));
      String property = decapitalize(name.substring(3));
      if (setter.accepts(1) && !found.containsKey(property)) {
        found.put(property, new BeanProperty(null, setter, setter.level, false));
      }
    }
  }

  /** Methods that script authors know as properties. */
  private boolean isPropertyByConvention(String name) {
    return Enum.class.isAssignableFrom(owner.type)
        ? name.equals("name") || name.equals("ordinal")
        : name.equals("size") && Set.class.isAssignableFrom(owner.type);
  }

  private static boolean isTest(String name, Invoker getter) {
    Class<?> result = getter.resultClass();
    return hasPrefix(name, "is") && (result == boolean.class || result == Boolean.class);
  }

  private static boolean hasPrefix(String name, String prefix) {
    return name.length() > prefix.length()
        && name.startsWith(prefix)
        && !Character.isLowerCase(name.charAt(prefix.length()));
  }

  /** As JavaBeans does it: {@code getURL} gives {@code URL}. */
  private static String decapitalize(String stem) {
    return stem.length() > 1 && Character.isUpperCase(stem.charAt(1))
        ? stem
        : Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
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

  /** Whether the class has such a member, which only its module keeps from scripts. */
  public boolean isHiddenByModule(String name) {
    return hiddenByModule.contains(name);
  }

  public Map<String, Overloads> methods() {
    return methods;
  }

  public Map<String, BeanProperty> properties() {
    return properties;
  }
}
