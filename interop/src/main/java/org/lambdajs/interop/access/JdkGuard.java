package org.lambdajs.interop.access;

import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Knows the parts of the JDK that lead to reflection, class loaders, threads, processes and system
 * properties. It works on names, so that it loads no class and needs no module.
 */
public final class JdkGuard {
  /** In these, and in their subtypes, whatever the JDK declares is closed. */
  private static final Set<String> CLOSED_TYPES =
      words(
          """
          java.io.ObjectInput java.io.ObjectInputFilter java.io.ObjectStreamClass java.lang.Class
          java.lang.ClassLoader java.lang.ClassValue java.lang.Module java.lang.ModuleLayer
          java.lang.Package java.lang.Process java.lang.ProcessBuilder java.lang.ProcessHandle
          java.lang.Runtime java.lang.SecurityManager java.lang.StackWalker java.lang.System
          java.lang.Thread java.lang.ThreadGroup java.lang.ref.Cleaner java.net.URLConnection
          java.security.AccessController java.security.ProtectionDomain java.security.Provider
          java.security.Security java.sql.DriverManager java.util.ResourceBundle$Control
          java.util.ServiceLoader java.util.Timer java.util.concurrent.Executors
          java.util.concurrent.ForkJoinTask java.util.concurrent.StructuredTaskScope
          java.util.concurrent.ThreadFactory java.util.concurrent.locks.LockSupport
          java.util.logging.LogManager javax.script.CompiledScript javax.script.ScriptContext
          javax.script.ScriptEngine javax.script.ScriptEngineFactory
          javax.script.ScriptEngineManager
          """);

  /** Packages, with those below them, whose members are closed. */
  private static final Set<String> CLOSED_PACKAGES =
      words(
          """
          com.sun java.awt java.beans java.lang.classfile java.lang.constant java.lang.foreign
          java.lang.instrument java.lang.invoke java.lang.management java.lang.module
          java.lang.reflect java.lang.runtime java.nio.channels.spi java.nio.file.spi java.rmi
          java.util.spi javax.imageio.spi javax.management javax.naming javax.rmi
          javax.security.auth.login javax.sql.rowset javax.swing javax.tools javax.xml.transform
          jdk netscape sun
          """);

  private static final String OPEN_PACKAGE = "com.sun.net.httpserver";

  /** Static methods that read or change the settings of the whole process. */
  private static final Set<String> CLOSED_STATICS =
      words("commonPool getBoolean getBundle getInteger getLong registerProvider setDefault");

  private static final Set<String> CLASS_NAMES = words("getName getSimpleName toString");

  private JdkGuard() {}

  private static Set<String> words(String text) {
    return Set.of(text.replace('\n', ' ').split(" "));
  }

  public static boolean isAccessible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName());
  }

  public static boolean isJdk(Class<?> type) {
    String module = type.getModule().getName();
    return module != null
        && type.getModule().getLayer() != null
        && (module.startsWith("java.") || module.startsWith("jdk."));
  }

  /** What a class needs to be named in {@code Java.type}. */
  static Level levelOf(Class<?> type) {
    return isClosed(type) || isInClosedPackage(type) ? Level.ALL : Level.OBJECTS;
  }

  static Level levelOfName(String name) {
    return CLOSED_TYPES.contains(name) || (name.startsWith("java") && hasClosedPackage(name))
        ? Level.ALL
        : Level.OBJECTS;
  }

  /** What a member needs, when it is used on {@code owner} or on an instance of it. */
  public static Level levelOf(Class<?> owner, Member member) {
    Class<?> declarer = member.getDeclaringClass();
    boolean closed;
    if (owner == Class.class) {
      closed = !CLASS_NAMES.contains(member.getName());
    } else if (isJdk(declarer)) {
      closed =
          isClosed(owner)
              || isInClosedPackage(declarer)
              || (member instanceof Executable code && isClosedCode(code));
    } else {
      // A subclass adds the host's own methods, but its overrides do what the JDK's would.
      closed =
          ClassLoader.class.isAssignableFrom(owner)
              || overridesClosed(owner, member.getName())
              || overridesThreadStarter(owner, member)
              || leadsFromViewToEveryBean(member);
    }
    return closed || ProxyGuard.isPlumbing(owner, member) ? Level.ALL : Level.OBJECTS;
  }

  private static boolean overridesClosed(@Nullable Class<?> type, String name) {
    if (type == null || !isClosed(type)) {
      return false;
    }
    if (isJdk(type)) {
      return Arrays.stream(type.getMethods()).anyMatch(method -> method.getName().equals(name));
    }
    return overridesClosed(type.getSuperclass(), name)
        || Arrays.stream(type.getInterfaces()).anyMatch(face -> overridesClosed(face, name));
  }

  /** Libraries' subclasses of futures override such methods only to keep their own type. */
  private static boolean overridesThreadStarter(Class<?> owner, Member member) {
    if (!(member instanceof Method method) || !CompletableFuture.class.isAssignableFrom(owner)) {
      return false;
    }
    try {
      return isClosedCode(
          CompletableFuture.class.getMethod(method.getName(), method.getParameterTypes()));
    } catch (NoSuchMethodException ownMethod) {
      return false;
    }
  }

  /** Spring gives each script view this object unasked, so it is no grant of the application's. */
  private static boolean leadsFromViewToEveryBean(Member member) {
    String declarer = member.getDeclaringClass().getName();
    return member.getName().equals("getApplicationContext")
        && declarer.startsWith("org.springframework.web.")
        && declarer.endsWith(".view.script.RenderingContext");
  }

  private static boolean isClosedCode(Executable code) {
    Class<?> declarer = code.getDeclaringClass();
    if (!(code instanceof Method method)) {
      return isExecutor(declarer) || declarer.getSimpleName().equals("SubmissionPublisher");
    }
    String name = method.getName();
    if (Modifier.isStatic(method.getModifiers()) && CLOSED_STATICS.contains(name)) {
      return true;
    }
    if (declarer == Object.class) {
      return name.equals("wait") || name.startsWith("notify");
    }
    return isExecutor(method.getReturnType()) || startsThreads(method);
  }

  /** An executor that the host hands over is its grant; the JDK's own are not. */
  private static boolean isExecutor(Class<?> type) {
    return java.util.concurrent.Executor.class.isAssignableFrom(type);
  }

  private static boolean startsThreads(Method method) {
    String name = method.getName();
    Class<?>[] parameters = method.getParameterTypes();
    Class<?> declarer = method.getDeclaringClass();
    if (declarer.getPackageName().equals("java.util.concurrent")) {
      if (name.endsWith("Async")) {
        return parameters.length == 0 || !isExecutor(parameters[parameters.length - 1]);
      }
      // The bulk operations of a concurrent map take a threshold for parallelism first.
      return declarer == ConcurrentHashMap.class
          ? parameters.length > 1 && parameters[0] == long.class
          : name.startsWith("parallel");
    }
    return name.startsWith("parallel")
        || name.equals("mapConcurrent")
        || declarer.getSimpleName().equals("StreamSupport");
  }

  private static boolean isClosed(@Nullable Class<?> type) {
    if (type == null) {
      return false;
    }
    if (CLOSED_TYPES.contains(type.getName())
        || isClosed(type.getSuperclass())
        || (isJdk(type) && isAccessible(type) && isClosedOuter(type.getName()))) {
      return true;
    }
    for (Class<?> face : type.getInterfaces()) {
      if (isClosed(face)) {
        return true;
      }
    }
    return false;
  }

  /** Such as a thread's builder; but the system's logger leads nowhere. */
  private static boolean isClosedOuter(String name) {
    int dollar = name.indexOf('$');
    return dollar > 0
        && CLOSED_TYPES.contains(name.substring(0, dollar))
        && !name.equals("java.lang.System$Logger")
        && !name.equals("java.lang.System$Logger$Level");
  }

  private static boolean isInClosedPackage(Class<?> type) {
    return isJdk(type) && hasClosedPackage(type.getName());
  }

  private static boolean hasClosedPackage(String name) {
    for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      if (CLOSED_PACKAGES.contains(name.substring(0, dot))) {
        return !name.startsWith(OPEN_PACKAGE);
      }
    }
    return false;
  }
}
