package org.lambdajs.interop.global;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.modifier.FieldManifestation;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.implementation.FieldAccessor;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.InvocationHandlerAdapter;
import net.bytebuddy.implementation.MethodCall;
import net.bytebuddy.implementation.bytecode.member.MethodInvocation;
import net.bytebuddy.implementation.bytecode.member.MethodReturn;
import net.bytebuddy.implementation.bytecode.member.MethodVariableAccess;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.type.PublicMethods;

/**
 * Writes the classes behind {@code Java.extend}. One overrides all that it can and asks its
 * instance's handler, so it serves any script, and names nothing of ours.
 */
final class SubclassGenerator {
  /** Starts the name of the method that calls an overridden one. */
  static final String SUPER_PREFIX = "super$";

  private static final String HANDLER = "overrides";

  /** About what a generated class and its loader take. */
  private static final int CLASS_BYTES = 1 << 15;

  /** Scripts can ask for endless combinations of types, and a table lives as long as its class. */
  private static final int MAX_KEPT_SUBCLASSES = 32;

  private static final FirstUse GENERATOR = new FirstUse(2);

  private SubclassGenerator() {}

  static Class<?> subclassOf(Realm realm, List<Class<?>> supertypes) {
    Class<?> parent = Object.class;
    Class<?> anchor = supertypes.get(0);
    for (Class<?> type : supertypes) {
      if (Modifier.isFinal(type.getModifiers()) || type.isSealed() || type.isEnum()) {
        throw realm.typeError(type.getTypeName() + " can't be extended");
      }
      if (!type.isInterface() && parent != Object.class) {
        throw realm.typeError("Java.extend takes at most one class");
      }
      parent = type.isInterface() ? parent : type;
      anchor = sees(anchor, type) ? anchor : type;
    }
    if (inheritedConstructors(parent).isEmpty()) {
      throw realm.typeError(parent.getTypeName() + " has no constructor for a subclass to call");
    }
    // The anchor's loader sees all the types, so its table can hold them without a leak.
    Map<List<Class<?>>, Class<?>> known = HostClass.of(anchor).subclasses;
    Class<?> subclass = known.get(supertypes);
    if (subclass == null) {
      realm.agent.chargeAllocation(CLASS_BYTES);
      realm.agent.poll();
      GENERATOR.expect(realm.agent);
      try {
        subclass = generate(parent, supertypes, anchor.getClassLoader());
      } catch (IllegalArgumentException | IllegalStateException | LinkageError e) {
        throw realm.typeError("These types can't be extended together: " + e.getMessage());
      }
      if (known.size() < MAX_KEPT_SUBCLASSES) {
        known.put(supertypes, subclass);
      }
    }
    return subclass;
  }

  private static boolean sees(Class<?> viewer, Class<?> type) {
    try {
      return Class.forName(type.getName(), false, viewer.getClassLoader()) == type;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  static List<Constructor<?>> inheritedConstructors(Class<?> parent) {
    return Arrays.stream(parent.getDeclaredConstructors())
        .filter(constructor -> isInherited(constructor.getModifiers()))
        .toList();
  }

  private static boolean isInherited(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Class<?> generate(
      Class<?> parent, List<Class<?>> supertypes, @Nullable ClassLoader loader) {
    DynamicType.Builder<?> builder =
        new ByteBuddy(ClassFileVersion.JAVA_V17)
            .with(TypeValidation.DISABLED)
            .subclass(parent, ConstructorStrategy.Default.NO_CONSTRUCTORS)
            .implement(supertypes.stream().filter(Class::isInterface).distinct().toList())
            .name("lambdajs." + supertypes.get(0).getSimpleName() + PublicMethods.SUBCLASS_MARK)
            .defineField(
                HANDLER, InvocationHandler.class, Visibility.PRIVATE, FieldManifestation.FINAL);
    for (Constructor<?> constructor : inheritedConstructors(parent)) {
      builder = withConstructor(builder, constructor);
    }
    Collection<Method> methods = overridable(parent, supertypes);
    builder =
        builder
            .method(
                method ->
                    methods.stream().anyMatch(own -> own.getName().equals(method.getName()))
                        && (method.isPublic() || method.isProtected()))
            .intercept(InvocationHandlerAdapter.toField(HANDLER));
    for (Method method : methods) {
      if (!Modifier.isAbstract(method.getModifiers())) {
        builder = withForwarder(builder, method, providerOf(method, parent, supertypes));
      }
    }
    try (DynamicType.Unloaded<?> unloaded = builder.make()) {
      return new SubclassLoader(loader).define(unloaded);
    }
  }

  /** Byte Buddy's own loaders keep the access context of their maker, and with it its loader. */
  private static final class SubclassLoader extends ClassLoader {
    SubclassLoader(@Nullable ClassLoader parent) {
      super(parent);
    }

    Class<?> define(DynamicType type) {
      byte[] bytes = type.getBytes();
      return defineClass(type.getTypeDescription().getName(), bytes, 0, bytes.length);
    }
  }

  /** The handler is stored first, because the superclass's constructor may call an override. */
  private static DynamicType.Builder<?> withConstructor(
      DynamicType.Builder<?> builder, Constructor<?> inherited) {
    List<Class<?>> parameters = new ArrayList<>(List.of(inherited.getParameterTypes()));
    int[] passed = new int[parameters.size()];
    Arrays.setAll(passed, index -> index + 1);
    parameters.add(0, InvocationHandler.class);
    return builder
        .defineConstructor(Visibility.PRIVATE)
        .withParameters(parameters)
        .intercept(
            FieldAccessor.ofField(HANDLER)
                .setsArgumentAt(0)
                .andThen(MethodCall.invoke(inherited).withArgument(passed)));
  }

  /**
   * The direct supertype through which a method is inherited. The JVM lets only those be called.
   */
  private static Class<?> providerOf(Method method, Class<?> parent, List<Class<?>> supertypes) {
    Class<?> declarer = method.getDeclaringClass();
    return declarer.isAssignableFrom(parent)
        ? parent
        : supertypes.stream().filter(declarer::isAssignableFrom).findFirst().orElseThrow();
  }

  private static DynamicType.Builder<?> withForwarder(
      DynamicType.Builder<?> builder, Method method, Class<?> provider) {
    MethodDescription inherited = new MethodDescription.ForLoadedMethod(method);
    return builder
        .defineMethod(SUPER_PREFIX + method.getName(), method.getReturnType(), Visibility.PUBLIC)
        .withParameters(method.getParameterTypes())
        .intercept(
            provider.isInterface()
                ? new Implementation.Simple(
                    MethodVariableAccess.allArgumentsOf(inherited).prependThisReference(),
                    MethodInvocation.invoke(inherited)
                        .special(TypeDescription.ForLoadedType.of(provider)),
                    MethodReturn.of(inherited.getReturnType()))
                : MethodCall.invoke(method).onSuper().withAllArguments());
  }

  /** The nearest declaration of each signature, less those that are final. */
  private static Collection<Method> overridable(Class<?> parent, List<Class<?>> supertypes) {
    List<Method> all = new ArrayList<>();
    for (Class<?> link = parent; link != null; link = link.getSuperclass()) {
      all.addAll(List.of(link.getDeclaredMethods()));
    }
    all.addAll(List.of(parent.getMethods()));
    supertypes.forEach(type -> all.addAll(List.of(type.getMethods())));
    Map<String, Method> bySignature = new TreeMap<>();
    for (Method method : all) {
      int modifiers = method.getModifiers();
      if (isInherited(modifiers) && !Modifier.isStatic(modifiers) && !method.isBridge()) {
        bySignature.putIfAbsent(method.getName() + List.of(method.getParameterTypes()), method);
      }
    }
    bySignature.values().removeIf(method -> Modifier.isFinal(method.getModifiers()));
    // A finalizer would make every instance costly, and run script on the collector's thread.
    bySignature.remove("finalize[]");
    return bySignature.values();
  }
}
