package org.lambdajs.spring;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ValueConverter;
import org.lambdajs.jsr223.option.Option;
import org.springframework.boot.context.properties.bind.BindResult;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;

/** Reads the engine's options from the application's properties. */
final class EngineOptions {
  /** Ends a script that hangs, yet lets a cold JVM on a busy machine load a library. */
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

  /** It counts garbage too, so it is far more than a rule or a page ever holds at once. */
  private static final String DEFAULT_MAX_HEAP = "128MB";

  private EngineOptions() {}

  static LambdaJsEngineFactory factoryFor(ApplicationContext context) {
    LambdaJsEngineFactory.Builder builder = LambdaJsEngineFactory.builder();
    ClassLoader loader = context.getClassLoader();
    if (loader != null) {
      builder.classLoader(loader);
    }
    read(Binder.get(context.getEnvironment()))
        .forEach((option, text) -> builder.set(option.key(), text));
    context.getBeanProvider(ValueConverter.class).orderedStream().forEach(builder::converters);
    return builder.build();
  }

  static Map<Option, String> read(Binder binder) {
    Map<Option, String> options = new EnumMap<>(Option.class);
    options.put(Option.TIMEOUT, DEFAULT_TIMEOUT.toString());

    for (Option option : Option.values()) {
      bind(binder, option).ifBound(text -> options.put(option, text));
    }
    // An application that has chosen its own limit on memory may need more than the default.
    if (!options.containsKey(Option.MAX_MEMORY)) {
      options.putIfAbsent(Option.MAX_HEAP, DEFAULT_MAX_HEAP);
    }
    return options;
  }

  private static BindResult<String> bind(Binder binder, Option option) {
    String name = propertyOf(option);
    return switch (option) {
      case TIMEOUT, DEADLINE, LOCK_TIMEOUT ->
          binder.bind(name, Duration.class).map(Duration::toString);
      case ALLOW_CLASSES, CONVERTERS ->
          binder.bind(name, String[].class).map(all -> String.join(",", all));
      default -> binder.bind(name, String.class);
    };
  }

  static String propertyOf(Option option) {
    return option.key().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }
}
