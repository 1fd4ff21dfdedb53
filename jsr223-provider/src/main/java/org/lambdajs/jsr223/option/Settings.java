package org.lambdajs.jsr223.option;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.Access;
import org.lambdajs.Compilation;
import org.lambdajs.ModuleLoader;
import org.lambdajs.Values;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.error.Spelling;
import org.lambdajs.interop.HostConverter;
import org.lambdajs.interop.ValueRules;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.access.ClassFilter;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.jsr223.Inspection;
import org.lambdajs.jsr223.coverage.CoverageRecorder;
import org.lambdajs.jsr223.module.ModuleRoot;
import org.lambdajs.jsr223.timer.Scheduler;

/** One engine's options: those of its factory, then the system properties, then the defaults. */
public final class Settings {
  /** Longer than most calls to a database or a service, during which a script holds its scope. */
  private static final long DEFAULT_LOCK_TIMEOUT_NANOS = 10_000_000_000L;

  public final CompileMode mode;
  public final AccessPolicy policy;
  public final ValueRules values;
  public final boolean allowsEval;

  public final @Nullable Long randomSeed;
  public final long lockTimeoutNanos;
  public final Terms terms;
  public final @Nullable UnaryOperator<Runnable> taskDecorator;
  public final @Nullable ModuleLoader modules;
  public final boolean commonJs;
  public final boolean node;
  public final Map<?, ?> env;
  public final boolean nashorn;
  public final @Nullable CoverageRecorder coverage;
  public final @Nullable Inspection inspection;
  public final @Nullable Scheduler scheduler;

  /** What is wrong with the options. {@code ScriptEngineManager} would hide a throw. */
  public final @Nullable String fault;

  public Settings(Map<Option, Object> chosen) {
    Map<Option, Object> options = new HashMap<>(chosen);
    String wrong = readProperties(options);
    mode =
        options.get(Option.COMPILE) instanceof Compilation compilation
            ? CompileMode.valueOf(compilation.name())
            : CompileMode.TIERED;
    ClassLoader classLoader =
        options.get(Option.CLASS_LOADER) instanceof ClassLoader given ? given : defaultLoader();
    MemberFilter members = null;
    List<HostConverter> converters = List.of();
    try {
      members =
          options.get(Option.EXPOSE) instanceof String name
              ? ExposeOption.byName(name, classLoader)
              : (MemberFilter) options.get(Option.EXPOSE);
      converters =
          options.get(Option.CONVERTERS) instanceof Converters given
              ? given.load(classLoader)
              : converters;
    } catch (IllegalArgumentException e) {
      wrong = e.getMessage();
    }
    Inspection opened = null;
    try {
      opened = wrong == null ? inspectionFor(options) : null;
    } catch (IllegalArgumentException e) {
      wrong = e.getMessage();
    }
    inspection = opened;
    fault = wrong;
    policy =
        new AccessPolicy(
            options.get(Option.ACCESS) instanceof Access access
                ? Level.valueOf(access.name())
                : Level.OBJECTS,
            (ClassFilter) options.getOrDefault(Option.ALLOW_CLASSES, ClassFilter.DEFAULT),
            classLoader,
            members);
    allowsEval = !Boolean.FALSE.equals(options.get(Option.ALLOW_EVAL));
    values =
        new ValueRules(
            options.get(Option.VALUES) == Values.PLAIN,
            Boolean.TRUE.equals(options.get(Option.STRICT_READS)),
            converters);

    randomSeed = (Long) options.get(Option.RANDOM_SEED);
    lockTimeoutNanos =
        options.get(Option.LOCK_TIMEOUT) instanceof Duration timeout
            ? TimeUnit.NANOSECONDS.convert(timeout)
            : DEFAULT_LOCK_TIMEOUT_NANOS;
    terms = Terms.NONE.with(options);
    taskDecorator = decoratorIn(options);

    modules =
        options.get(Option.MODULES) instanceof ModuleRoot root
            ? root.open(classLoader)
            : (ModuleLoader) options.get(Option.MODULES);
    node = Boolean.TRUE.equals(options.get(Option.NODE));
    env = options.get(Option.ENV) instanceof Map<?, ?> variables ? variables : Map.of();
    commonJs = node || Boolean.TRUE.equals(options.get(Option.COMMON_JS));
    coverage = (CoverageRecorder) options.get(Option.COVERAGE);
    nashorn = Boolean.TRUE.equals(options.get(Option.NASHORN));
    scheduler =
        options.get(Option.SCHEDULER) instanceof ScheduledExecutorService executor
            ? new Scheduler.OnExecutor(executor)
            : (Scheduler) options.get(Option.SCHEDULER);
  }

  @SuppressWarnings("unchecked") // Only the builder sets it.
  private static @Nullable UnaryOperator<Runnable> decoratorIn(Map<Option, Object> options) {
    return (UnaryOperator<Runnable>) options.get(Option.TASK_DECORATOR);
  }

  private static @Nullable Inspection inspectionFor(Map<Option, Object> options) {
    if (options.get(Option.INSPECT_BRK) instanceof InspectAddress address) {
      return Inspection.open(Option.INSPECT_BRK, address);
    }
    return options.get(Option.INSPECT) instanceof InspectAddress address
        ? Inspection.open(Option.INSPECT, address)
        : null;
  }

  private static ClassLoader defaultLoader() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return loader != null ? loader : Settings.class.getClassLoader();
  }

  private static @Nullable String readProperties(Map<Option, Object> options) {
    for (Object key : System.getProperties().keySet()) {
      if (key instanceof String name && name.startsWith(Option.PREFIX)) {
        String fault = readProperty(name, options);
        if (fault != null) {
          return fault;
        }
      }
    }
    return null;
  }

  private static @Nullable String readProperty(String name, Map<Option, Object> options) {
    String fault = null;
    for (Option option : Option.values()) {
      if (option.key().equals(name)) {
        try {
          String text = System.getProperty(name);
          if (text != null && !options.containsKey(option)) {
            options.put(option, option.parse(text));
          }
          return null;
        } catch (IllegalArgumentException e) {
          return "The system property " + e.getMessage();
        }
      }
      // A name that is near no option may be the application's own.
      // A framework may have read its own spelling of the name, and given the builder the value.
      if (!options.containsKey(option) && isMeant(option, name)) {
        fault = "The system property " + name + " is not an option; is " + option.key() + " meant?";
      }
    }
    return fault;
  }

  /** The shortest names are one slip from ordinary words, such as mode and dev. */
  public static boolean isMeant(Option option, String name) {
    return option == Option.NODE || option == Option.ENV || option == Option.USAGE
        ? option.key().equalsIgnoreCase(name)
        : Spelling.isNear(name, option.key());
  }
}
