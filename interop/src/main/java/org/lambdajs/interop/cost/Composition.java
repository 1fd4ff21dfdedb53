package org.lambdajs.interop.cost;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.Map;
import java.util.StringJoiner;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.Bridge;

/**
 * Bounds the functions, comparators, streams and formats that a script builds from others. They run
 * with no script in between, and one that is joined to itself doubles its work each time.
 */
final class Composition implements Charge.Supervision {
  private static final int MAX_STAGES = 64;

  /** For a format, a part is a field or a character. */
  private static final int MAX_FORMAT_PARTS = 1_024;

  private final String name;
  private final boolean isFormat;

  Composition(String name, Class<?> result) {
    this.name = name;
    this.isFormat = isFormat(result);
  }

  static boolean builds(Executable code) {
    if (!(code instanceof Method method)) {
      return false;
    }
    Class<?> result = method.getReturnType();
    return isFormat(result)
        || result == Collector.class
        || (result == Comparator.class && !method.getName().equals("comparator"))
        || result.getPackageName().equals("java.util.function")
        || (BaseStream.class.isAssignableFrom(result)
            && BaseStream.class.isAssignableFrom(method.getDeclaringClass()));
  }

  private static boolean isFormat(Class<?> type) {
    return type.getName().startsWith("java.time.format.DateTimeFormatter");
  }

  @Override
  public @Nullable Object perform(
      Realm realm,
      @Nullable Object target,
      @Nullable Object[] arguments,
      UnaryOperator<@Nullable Object> call) {
    Map<Object, Long> sizes = sizesIn(realm);
    long size = 1 + sizes.getOrDefault(target, 0L);
    for (Object argument : arguments) {
      if (isFormat && (argument instanceof String || argument instanceof Map)) {
        size += Weight.of(realm, argument);
      } else if (argument != null && isComposed(argument)) {
        size += sizes.getOrDefault(argument, 0L);
      }
    }
    size += name.equals("padNext") ? Charges.count(arguments, 0) : 0;
    int limit = isFormat ? MAX_FORMAT_PARTS : MAX_STAGES;
    if (size > limit) {
      throw realm.rangeError(
          "A script can join at most "
              + limit
              + (isFormat ? " parts into one Java format" : " Java functions or stream stages"));
    }
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    realm.agent.noteAllocation(
        Footprint.BUILT_IN + (name.equals("ofPattern") ? size * Footprint.OBJECT : 0));
    Object result =
        switch (name) {
          case "joining" -> joining(realm, arguments);
          case "isEqual" -> isEqual(realm, arguments[0]);
          case "distinct", "sorted" -> call.apply(StreamCharge.metered(realm, target));
          default -> call.apply(target);
        };
    // A call that adds nothing may give a constant, which must not grow for all its users.
    if (result != null
        && (result == target || (isComposed(result) && !sizes.containsKey(result)))) {
      sizes.put(result, size);
    }
    return result;
  }

  /** Whether it is the JDK's, and safe to hash. */
  private static boolean isComposed(Object value) {
    return value.getClass().getClassLoader() == null && !CollectionCharge.covers(value.getClass());
  }

  /** As {@code Predicate.isEqual}, but each test is paid for, as the value may grow later. */
  private static Predicate<@Nullable Object> isEqual(Realm realm, @Nullable Object value) {
    if (value == null || !CollectionCharge.covers(value.getClass())) {
      return Predicate.isEqual(value);
    }
    Bridge bridge = (Bridge) realm.agent.host;
    return other ->
        bridge.enter(
            () -> {
              Charges.forKey(realm, value);
              return value.equals(other);
            });
  }

  @SuppressWarnings("unchecked") // Nothing else uses this key.
  private static Map<Object, Long> sizesIn(Realm realm) {
    Object known = realm.state(Composition.class);
    if (known == null) {
      known = new WeakHashMap<>();
      realm.setState(Composition.class, known);
    }
    return (Map<Object, Long>) known;
  }

  /** As {@code Collectors.joining}, but each part is paid for as it comes. */
  private static Collector<CharSequence, StringJoiner, String> joining(
      Realm realm, @Nullable Object[] arguments) {
    CharSequence[] texts = {"", "", ""};
    for (int i = 0; i < arguments.length; i++) {
      texts[i] = (CharSequence) requireNonNull(arguments[i]);
    }
    Payer payer = new Payer(realm);
    return Collector.of(
        () -> new StringJoiner(texts[0], texts[1], texts[2]),
        (joiner, part) -> {
          Realm running = payer.ifRunning();
          if (running != null) {
            long more = Weight.size(part) + texts[0].length();
            Strings.checkLength(running, joiner.length() + more);
            running.agent.chargeAllocation(Footprint.ofString(more));
          }
          joiner.add(part);
        },
        StringJoiner::merge,
        StringJoiner::toString);
  }
}
