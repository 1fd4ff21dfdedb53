package org.lambdajs;

import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.member.Exposure;
import org.lambdajs.jsr223.LambdaJsEngine;
import org.lambdajs.jsr223.option.Converters;
import org.lambdajs.jsr223.option.ExposeOption;
import org.lambdajs.jsr223.option.Option;
import org.lambdajs.jsr223.option.Settings;
import org.lambdajs.jsr223.text.Snippets;

/**
 * Makes engines. Each reads the {@code lambdajs.*} system properties as it is made, for the options
 * that the factory's {@link #builder builder} did not set.
 *
 * <p>A factory is immutable. Its engines are thread-safe, implement {@link javax.script.Compilable}
 * and {@link javax.script.Invocable}, and need no closing.
 */
public final class LambdaJsEngineFactory implements ScriptEngineFactory {
  private final Map<Option, Object> options;

  /** A factory that leaves every option to the system properties and the defaults. */
  public LambdaJsEngineFactory() {
    this(Map.of());
  }

  private LambdaJsEngineFactory(Map<Option, Object> options) {
    this.options = options;
  }

  /** Starts a factory with options of its own. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Collects a factory's options. Each has a system property of the same name, such as {@code
   * lambdajs.maxSteps}, apart from those that take an object of the host. A builder is not
   * thread-safe.
   *
   * <p>Each method throws an {@code IllegalArgumentException}, naming the option, for a bad value.
   */
  public static final class Builder {
    private final Map<Option, Object> options = new EnumMap<>(Option.class);

    private Builder() {}

    /** When functions become JVM classes. By default, {@link Compilation#TIERED}. */
    public Builder compile(Compilation compilation) {
      return with(Option.COMPILE, compilation);
    }

    /** How much of Java scripts may use. By default, {@link Access#OBJECTS}. */
    public Builder access(Access access) {
      return with(Option.ACCESS, access);
    }

    /**
     * What {@code Java.type} opens: classes, packages ({@code a.b.*}), packages with those below
     * them ({@code a.b.**}), and {@code default} for the value classes that it opens otherwise.
     */
    public Builder allowClasses(String... patterns) {
      return set(Option.ALLOW_CLASSES.key(), String.join(",", patterns));
    }

    /** Where {@code Java.type} looks. By default, the loader of the thread that makes an engine. */
    public Builder classLoader(ClassLoader loader) {
      return with(Option.CLASS_LOADER, loader);
    }

    /**
     * Whether scripts see the host's values as live Java objects, the default, or as plain data.
     */
    public Builder values(Values mode) {
      return with(Option.VALUES, mode);
    }

    /** Whether reading a name that a bean or a record lacks is a {@code TypeError}. */
    public Builder strictReads(boolean enabled) {
      return with(Option.STRICT_READS, enabled);
    }

    /**
     * Shows scripts only those members of the host's classes that have the annotation, or whose
     * class or overridden method has it. It must have {@code @Retention(RUNTIME)}.
     */
    public Builder expose(Class<? extends Annotation> annotation) {
      return with(
          Option.EXPOSE, ExposeOption.byAnnotation((Class<?>) Option.EXPOSE.check(annotation)));
    }

    /**
     * Shows scripts only those fields and methods of the host's classes that the filter accepts.
     * Its answers are remembered, and several threads may ask it at once.
     */
    public Builder expose(Predicate<? super Member> filter) {
      Option.EXPOSE.check(filter);
      return with(Option.EXPOSE, Exposure.byPredicate(filter));
    }

    /** Whether scripts may make code from strings, as with {@code eval}. By default, they may. */
    public Builder allowEval(boolean allowed) {
      return with(Option.ALLOW_EVAL, allowed);
    }

    /** Adds converters. For each value, the one for the nearest class applies. */
    public Builder converters(ValueConverter<?>... converters) {
      Converters earlier = (Converters) options.getOrDefault(Option.CONVERTERS, Converters.NONE);
      return with(Option.CONVERTERS, earlier.and(Arrays.asList(converters)));
    }

    /** Where {@code Date} and {@code Temporal.Now} get the time, and the zone unless one is set. */
    public Builder clock(Clock clock) {
      return with(Option.CLOCK, clock);
    }

    /** The zone of local times in scripts. By default, the clock's. */
    public Builder timeZone(ZoneId zone) {
      return with(Option.TIME_ZONE, zone);
    }

    /** The default locale of {@code Intl} and {@code toLocaleString}. By default, the JVM's. */
    public Builder locale(Locale locale) {
      return with(Option.LOCALE, locale);
    }

    /** Makes {@code Math.random} give the same sequence in each fresh {@code Bindings}. */
    public Builder randomSeed(long seed) {
      return with(Option.RANDOM_SEED, seed);
    }

    /** Stops each evaluation that runs longer, summed over its jobs and continuations. */
    public Builder timeout(Duration timeout) {
      return with(Option.TIMEOUT, timeout);
    }

    /** Stops each evaluation that takes longer on the clock, its waiting and timers included. */
    public Builder deadline(Duration deadline) {
      return with(Option.DEADLINE, deadline);
    }

    /** Stops each evaluation that makes more function calls and turns of loops. */
    public Builder maxSteps(long steps) {
      return with(Option.MAX_STEPS, steps);
    }

    /** Stops an evaluation when its scope keeps more alive, from earlier evaluations too. */
    public Builder maxHeap(long bytes) {
      return with(Option.MAX_HEAP, bytes);
    }

    /** Stops each evaluation that allocates more, whether or not it is still in use. */
    public Builder maxMemory(long bytes) {
      return with(Option.MAX_MEMORY, bytes);
    }

    /**
     * How long to wait for a scope whose current user is itself waiting. By default, 10 seconds.
     */
    public Builder lockTimeout(Duration timeout) {
      return with(Option.LOCK_TIMEOUT, timeout);
    }

    /** Where imports are found. Without a loader, every import fails. */
    public Builder modules(ModuleLoader loader) {
      return with(Option.MODULES, loader);
    }

    /** What {@link ModuleLoader#allows} is told, unless an evaluation has its own tenant. */
    public Builder tenant(Object tenant) {
      return with(Option.TENANT, tenant);
    }

    /** Whether scripts have {@code require}, and may import CommonJS, from the same loader. */
    public Builder commonJs(boolean enabled) {
      return with(Option.COMMON_JS, enabled);
    }

    /** Whether scripts have Node's globals, modules and resolution. It implies CommonJS. */
    public Builder node(boolean enabled) {
      return with(Option.NODE, enabled);
    }

    /** What {@code process.env} holds under {@link #node}, which never shows the machine's own. */
    public Builder env(Map<String, String> variables) {
      Option.ENV.check(variables);
      variables.forEach((name, value) -> Option.ENV.check(name == null ? null : value));
      return with(Option.ENV, Map.copyOf(variables));
    }

    /** Whether the engine answers to the name {@code nashorn}, with its syntax and globals. */
    public Builder nashorn(boolean enabled) {
      return with(Option.NASHORN, enabled);
    }

    /** Gives scripts timers, whose callbacks run on its threads. The engine never shuts it down. */
    public Builder scheduler(ScheduledExecutorService scheduler) {
      return with(Option.SCHEDULER, scheduler);
    }

    /**
     * Where scripts go on after an {@code await} or a timer. By default, on the thread that
     * completes the future, or on the scheduler's.
     */
    public Builder executor(Executor executor) {
      return with(Option.EXECUTOR, executor);
    }

    /**
     * Carries the caller's thread-locals to an evaluation's continuations. The decorator is called
     * once, on the caller's thread, and the task that it returns is run for each continuation.
     */
    public Builder taskDecorator(UnaryOperator<Runnable> decorator) {
      return with(Option.TASK_DECORATOR, decorator);
    }

    /** Adds what each evaluation uses to {@code usage}, unless it has an attribute of its own. */
    public Builder usage(Usage usage) {
      return with(Option.USAGE, usage);
    }

    /** Counts the lines, branches and functions that run in what the engines compile. */
    public Builder coverage(Coverage coverage) {
      return with(Option.COVERAGE, coverage.recorder);
    }

    /**
     * Lets a debugger attach at a port or an address such as {@code 127.0.0.1:9229}. It needs the
     * artifact {@code lambdajs-inspector}. All engines with the same address share one debugger.
     */
    public Builder inspect(String address) {
      return set(Option.INSPECT.key(), address);
    }

    /** As {@link #inspect}, but the first script waits for a debugger, and then pauses. */
    public Builder inspectBrk(String address) {
      return set(Option.INSPECT_BRK.key(), address);
    }

    /** Sets an option as its system property would, such as {@code ("lambdajs.access", "data")}. */
    public Builder set(String name, String value) {
      Option option = Option.named(name);
      return with(option, option.parse(value));
    }

    private Builder with(Option option, Object value) {
      options.put(option, option.check(value));
      return this;
    }

    /** A factory with the options so far. Later changes to this builder don't reach it. */
    public LambdaJsEngineFactory build() {
      return new LambdaJsEngineFactory(Map.copyOf(options));
    }
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new LambdaJsEngine(this, new Settings(options), null);
  }

  @Override
  public String getEngineName() {
    return "LambdaJS";
  }

  @Override
  public String getEngineVersion() {
    String version = getClass().getPackage().getImplementationVersion();
    if (version == null && getClass().getModule().isNamed()) {
      version = getClass().getModule().getDescriptor().rawVersion().orElse(null);
    }
    return version == null ? "unpackaged" : version;
  }

  @Override
  public List<String> getExtensions() {
    return List.of("js");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of(
        "text/javascript", "application/javascript", "application/ecmascript", "text/ecmascript");
  }

  @Override
  public List<String> getNames() {
    List<String> names =
        new ArrayList<>(
            List.of(
                "lambdajs",
                "LambdaJS",
                "js",
                "JS",
                "javascript",
                "JavaScript",
                "ecmascript",
                "ECMAScript"));
    Object nashorn =
        options.getOrDefault(Option.NASHORN, System.getProperty(Option.NASHORN.key(), ""));
    if (Boolean.parseBoolean(nashorn.toString().trim())) {
      names.addAll(List.of("nashorn", "Nashorn"));
    }
    return List.copyOf(names);
  }

  @Override
  public String getLanguageName() {
    return "ECMAScript";
  }

  @Override
  public String getLanguageVersion() {
    return "2026";
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.NAME -> getNames().get(0);
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      case "THREADING" -> "MULTITHREADED";
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return Snippets.methodCall(object, method, List.of(arguments));
  }

  @Override
  public String getOutputStatement(String text) {
    return "print(" + Snippets.quote(String.valueOf(text)) + ")";
  }

  @Override
  public String getProgram(String... statements) {
    return Snippets.program(List.of(statements));
  }
}
