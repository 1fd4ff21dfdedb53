package org.lambdajs.jsr223.option;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.lambdajs.Access;
import org.lambdajs.Compilation;
import org.lambdajs.Usage;
import org.lambdajs.Values;
import org.lambdajs.engine.runtime.error.Spelling;
import org.lambdajs.interop.access.ClassFilter;
import org.lambdajs.jsr223.module.ModuleRoot;

/** The options of an engine, and how each is written as text. */
public enum Option {
  COMPILE("compile", "tiered, always or never"),
  ACCESS("access", "data, objects or all"),
  ALLOW_CLASSES("allowClasses", "a list such as default, com.shop.Order, com.shop.model.*"),
  EXPOSE("expose", "the name of an annotation that has @Retention(RUNTIME)"),
  ALLOW_EVAL("allowEval", "true or false"),
  VALUES("values", "live or plain"),
  STRICT_READS("strictReads", "true or false"),
  CONVERTERS("converters", "a list of classes that have converters as static fields"),
  CLASS_LOADER("classLoader", "a ClassLoader given to the builder"),
  CLOCK("clock", "an instant such as 2030-01-31T12:00:00Z"),
  TIME_ZONE("timeZone", "a zone such as Europe/Oslo or +02:00"),
  LOCALE("locale", "a language tag such as de-CH"),
  RANDOM_SEED("randomSeed", "a whole number"),
  TIMEOUT("timeout", "a positive duration such as 300ms, 10s or 2m"),
  DEADLINE("deadline", "a positive duration such as 300ms, 10s or 2m"),
  MAX_MEMORY("maxMemory", "a positive size such as 512KB, 32MB or 1GB"),
  MAX_HEAP("maxHeap", "a positive size such as 512KB, 32MB or 1GB"),
  MAX_STEPS("maxSteps", "a positive whole number"),
  MODULES(
      "modules",
      "a directory, or classpath: and a folder; webjars: may stand alone or before either"),
  TENANT("tenant", "what the module loader knows a tenant by"),
  COMMON_JS("commonJs", "true or false"),
  NODE("node", "true or false"),
  ENV("env", "a list such as NODE_ENV=test, REGION=eu, with \\, for a comma in a value"),
  NASHORN("nashorn", "true or false"),
  SCHEDULER("scheduler", "a ScheduledExecutorService given to the builder"),
  EXECUTOR("executor", "an Executor"),
  TASK_DECORATOR("taskDecorator", "a function given to the builder"),
  USAGE("usage", "a Usage"),
  COVERAGE("coverage", "a Coverage given to the builder"),
  INSPECT("inspect", "true, false, a port, or an address such as 127.0.0.1:9229"),
  INSPECT_BRK("inspectBrk", "true, false, a port, or an address such as 127.0.0.1:9229"),
  LOCK_TIMEOUT("lockTimeout", "a positive duration such as 300ms, 10s or 2m");

  public static final String PREFIX = "lambdajs.";

  private final String key;
  private final String expected;

  Option(String name, String expected) {
    this.key = PREFIX + name;
    this.expected = expected;
  }

  public String key() {
    return key;
  }

  /** The prefix may be left out. */
  public static Option named(String name) {
    List<String> known = new ArrayList<>();
    for (Option option : values()) {
      if (option.key.equals(name) || option.key.equals(PREFIX + name)) {
        return option;
      }
      known.add(option.key);
    }
    String meant = Spelling.nearest(name.startsWith(PREFIX) ? name : PREFIX + name, known);
    String advice =
        meant != null ? "did you mean " + meant + "?" : "there are " + String.join(", ", known);
    throw new IllegalArgumentException("There is no option " + name + "; " + advice);
  }

  public Object check(@Nullable Object value) {
    if (value == null
        || (this != RANDOM_SEED && value instanceof Long amount && amount <= 0)
        || (value instanceof Duration time && (time.isNegative() || time.isZero()))) {
      throw refusal(value, null);
    }
    return value;
  }

  /** The value of an attribute, which is text or of the type that the builder takes. */
  public Object accept(Object value) {
    boolean isTyped =
        switch (this) {
          case TIMEOUT, DEADLINE -> value instanceof Duration;
          case MAX_STEPS, MAX_MEMORY, MAX_HEAP -> value instanceof Long;
          case CLOCK -> value instanceof Clock;
          case TIME_ZONE -> value instanceof ZoneId;
          case LOCALE -> value instanceof Locale;
          case EXECUTOR -> value instanceof Executor;
          case TENANT -> true;
          case USAGE -> value instanceof Usage;
          default -> false;
        };
    return isTyped ? check(value) : parse(value.toString());
  }

  public Object parse(@Nullable String written) {
    String text = check(written).toString().trim();
    try {
      return switch (this) {
        case COMPILE -> Compilation.valueOf(text.toUpperCase(Locale.ROOT));
        case ACCESS -> Access.valueOf(text.toUpperCase(Locale.ROOT));
        case ALLOW_CLASSES -> new ClassFilter(words(text));
        case EXPOSE, TENANT -> text;
        case VALUES -> Values.valueOf(text.toUpperCase(Locale.ROOT));
        case CONVERTERS -> new Converters(List.of(), words(text));
        case CLASS_LOADER, SCHEDULER, EXECUTOR, TASK_DECORATOR, USAGE, COVERAGE ->
            throw new IllegalArgumentException();
        case CLOCK -> Clock.fixed(OffsetDateTime.parse(text).toInstant(), ZoneId.systemDefault());
        case TIME_ZONE -> ZoneId.of(text);
        case LOCALE -> new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
        case RANDOM_SEED -> Long.valueOf(text);
        case MAX_MEMORY, MAX_HEAP -> check(size(text));
        case MAX_STEPS -> check(Long.valueOf(text));
        case TIMEOUT, DEADLINE, LOCK_TIMEOUT -> check(duration(text));
        case MODULES -> ModuleRoot.parse(text);
        case ALLOW_EVAL, STRICT_READS, COMMON_JS, NODE, NASHORN -> flag(text);
        case ENV -> variables(text);
        case INSPECT, INSPECT_BRK -> InspectAddress.parse(text);
      };
    } catch (IllegalArgumentException
        | ArithmeticException
        | DateTimeException
        | IllformedLocaleException e) {
      throw refusal(written, e);
    }
  }

  private static boolean flag(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException();
    }
    return Boolean.parseBoolean(text);
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>(Arrays.asList(text.split("[,\\s]+", -1)));
    words.removeAll(List.of(""));
    return words;
  }

  /** Splits at commas. A backslash escapes a comma or a backslash, and is otherwise itself. */
  private static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      char next = text.charAt(at++);
      if (next == ',') {
        items.add(item.toString().stripLeading());
        item.setLength(0);
      } else if (next == '\\' && (text.startsWith(",", at) || text.startsWith("\\", at))) {
        item.append(text.charAt(at++));
      } else {
        item.append(next);
      }
    }
    items.add(item.toString().stripLeading());
    return items;
  }

  private static Map<String, String> variables(String text) {
    Map<String, String> variables = new HashMap<>();
    for (String pair : text.isEmpty() ? List.<String>of() : items(text)) {
      int equals = pair.indexOf('=');
      if (equals <= 0) {
        throw new IllegalArgumentException();
      }
      variables.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    return Map.copyOf(variables);
  }

  private static int leadingDigits(String text) {
    int digits = 0;
    while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
      digits++;
    }
    return digits;
  }

  private static long size(String text) {
    int digits = leadingDigits(text);
    long unit =
        switch (text.substring(digits).trim().toUpperCase(Locale.ROOT)) {
          case "", "B" -> 1;
          case "KB" -> 1 << 10;
          case "MB" -> 1 << 20;
          case "GB" -> 1 << 30;
          default -> throw new IllegalArgumentException();
        };
    return Math.multiplyExact(Long.parseLong(text.substring(0, digits)), unit);
  }

  private static Duration duration(String text) {
    int digits = leadingDigits(text);
    if (digits == 0) {
      return Duration.parse(text);
    }
    long amount = Long.parseLong(text.substring(0, digits));
    return switch (text.substring(digits).trim()) {
      case "ms" -> Duration.ofMillis(amount);
      case "s" -> Duration.ofSeconds(amount);
      case "m" -> Duration.ofMinutes(amount);
      case "h" -> Duration.ofHours(amount);
      default -> throw new IllegalArgumentException();
    };
  }

  private IllegalArgumentException refusal(@Nullable Object value, @Nullable Exception cause) {
    // The variables may hold secrets.
    String given = this == ENV ? "" : ", but is '" + value + "'";
    return new IllegalArgumentException(key + " must be " + expected + given, cause);
  }
}
