package org.lambdajs.engine.runtime.heap;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The size and the references of one of our own classes. They are found by reflection, so that a
 * new class or field is counted without anyone remembering to say so.
 */
final class ClassLayout {
  /** For a class of the JDK or the host. */
  static final ClassLayout FOREIGN = new ClassLayout(0, List.of(), List.of());

  /** For a class whose instances all scopes share. */
  static final ClassLayout SHARED = new ClassLayout(0, List.of(), List.of());

  /** A build that shades our classes moves them all together. */
  private static final String ROOT =
      ClassLayout.class.getPackageName().replace("engine.runtime.heap", "");

  private static final List<String> MODULES = List.of("engine.", "interop.", "jsr223.");

  /** These layers know nothing of realms, and so nothing of {@link Unscoped}. */
  private static final List<String> SHARED_LAYERS =
      List.of("engine.syntax.", "engine.bytecode.", "engine.regexp.", "engine.compiler.");

  private static final Map<Class<?>, ClassLayout> KNOWN = new ConcurrentHashMap<>();

  final long bytes;

  /** The fields whose values belong to the scope. */
  final Field[] scoped;

  /** Those whose values count only if a script made them. */
  final Field[] unscoped;

  private ClassLayout(long bytes, List<Field> scoped, List<Field> unscoped) {
    this.bytes = bytes;
    this.scoped = scoped.toArray(new Field[0]);
    this.unscoped = unscoped.toArray(new Field[0]);
  }

  static ClassLayout of(Class<?> type) {
    if (!isIn(type, MODULES)) {
      return FOREIGN;
    }
    // Generated classes are among these, and must stay free to be unloaded.
    if (isIn(type, SHARED_LAYERS) || Enum.class.isAssignableFrom(type)) {
      return SHARED;
    }
    return KNOWN.computeIfAbsent(type, ClassLayout::reflect);
  }

  private static boolean isIn(Class<?> type, List<String> packages) {
    String name = type.getName();
    for (String start : packages) {
      if (name.startsWith(ROOT) && name.startsWith(start, ROOT.length())) {
        return true;
      }
    }
    return false;
  }

  private static ClassLayout reflect(Class<?> type) {
    if (type.getPackage().isAnnotationPresent(Unscoped.class)) {
      return SHARED;
    }
    long bytes = Sizes.HEADER;
    List<Field> scoped = new ArrayList<>();
    List<Field> unscoped = new ArrayList<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      if (level.isAnnotationPresent(Unscoped.class)) {
        return SHARED;
      }
      for (Field field : level.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())) {
          continue;
        }
        bytes += Sizes.of(field.getType());
        if (!field.getType().isPrimitive() && isIn(level, MODULES)) {
          field.setAccessible(true);
          (field.isAnnotationPresent(Unscoped.class) ? unscoped : scoped).add(field);
        }
      }
    }
    return new ClassLayout(Sizes.aligned(bytes), scoped, unscoped);
  }
}
