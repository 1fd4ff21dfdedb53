package org.lambdajs.it.limits;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdajs.interop.access.ClassFilter;
import org.lambdajs.interop.access.JdkGuard;

/** Tells the sweep which Java members this JDK gives scripts by default. */
public final class DefaultClasses {
  private static final int MOST_ARGUMENTS = 3;

  public List<String> classNames() throws IOException, ClassNotFoundException {
    Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
    List<String> names = new ArrayList<>();
    for (String folder :
        "lang math time time/format time/temporal util util/function util/stream".split(" ")) {
      try (Stream<Path> files = Files.list(base.resolve("java/" + folder))) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          String name = base.relativize(file).toString().replace('/', '.');
          if (name.endsWith(".class")) {
            Class<?> type = Class.forName(name.replace(".class", ""), false, null);
            if (ClassFilter.DEFAULT.matches(type) && JdkGuard.isAccessible(type)) {
              names.add(type.getName());
            }
          }
        }
      }
    }
    return names;
  }

  /** For each name, the numbers of arguments that it takes. The constructors are {@code new}. */
  public Map<String, Set<Integer>> staticsOf(String className) throws ClassNotFoundException {
    Class<?> type = Class.forName(className);
    Map<String, Set<Integer>> members = methods(type, true);
    for (Executable constructor : type.getConstructors()) {
      add(members, "new", constructor);
    }
    return members;
  }

  public Map<String, Set<Integer>> methodsOf(Object instance) {
    return methods(instance.getClass(), false);
  }

  private static Map<String, Set<Integer>> methods(Class<?> type, boolean statics) {
    Map<String, Set<Integer>> members = new TreeMap<>();
    for (Executable method : type.getMethods()) {
      if (Modifier.isStatic(method.getModifiers()) == statics) {
        add(members, method.getName(), method);
      }
    }
    return members;
  }

  private static void add(Map<String, Set<Integer>> members, String name, Executable code) {
    int count = code.getParameterCount();
    IntStream.rangeClosed(count, code.isVarArgs() ? MOST_ARGUMENTS : count)
        .forEach(members.computeIfAbsent(name, unused -> new TreeSet<>())::add);
  }
}
