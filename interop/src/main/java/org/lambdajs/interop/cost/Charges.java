package org.lambdajs.interop.cost;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.interop.access.ClassFilter;
import org.lambdajs.interop.access.JdkGuard;

/**
 * Finds the charge for a member of the classes that scripts can reach by default. Each family lists
 * its members that are cheap, so one that a later JDK adds pays for all that it is given.
 */
public final class Charges {
  /** What an exception records of a stack of some fifty frames. */
  private static final int STACK_TRACE_BYTES = 1_024;

  private Charges() {}

  /** Null for a member that takes constant time and memory, or that is the host's to answer for. */
  public static @Nullable Charge of(Class<?> owner, Executable code) {
    // The first test keeps the class from loading for every member.
    if (code.getName().endsWith("Timeout") && FutureTimeout.covers(code)) {
      return FutureTimeout.create();
    }
    if (!JdkGuard.isJdk(code.getDeclaringClass())) {
      return null;
    }
    Charge charge = ofJdk(owner, code);
    boolean formatsInLocale =
        Arrays.asList(code.getParameterTypes()).contains(Locale.class)
            && !isAmong(code.getName(), "setLocale toLowerCase toUpperCase");
    return formatsInLocale ? new LocaleCharge(charge) : charge;
  }

  /** Whether its members may load the JDK's data on locales and time zones, and never wait. */
  public static boolean loadsData(Class<?> type) {
    return type.getPackageName().startsWith("java.time")
        || type == Locale.class
        || type == String.class
        || type == UUID.class;
  }

  private static @Nullable Charge ofJdk(Class<?> owner, Executable code) {
    Class<?> declarer = code.getDeclaringClass();
    String name = code instanceof Method ? code.getName() : "new";
    Class<?>[] parameters = code.getParameterTypes();
    Class<?> type = Modifier.isStatic(code.getModifiers()) ? declarer : owner;

    if (CharSequence.class.isAssignableFrom(type)) {
      return TextCharge.of(type, name, parameters);
    }
    if (BigDecimal.class.isAssignableFrom(type) || BigInteger.class.isAssignableFrom(type)) {
      return DecimalCharge.of(type, name, parameters);
    }
    if (Composition.builds(code)) {
      return new Composition(name, code instanceof Method method ? method.getReturnType() : type);
    }
    if (CollectionCharge.covers(type)) {
      return CollectionCharge.of(type, name, parameters);
    }
    if (BaseStream.class.isAssignableFrom(declarer) && isAmong(name, StreamCharge.GATHERING)) {
      return new StreamCharge();
    }
    if (!isValueClass(declarer)) {
      return null;
    }
    Charge charge = ofValueClass(name, parameters);
    if (!(code instanceof Method) && Throwable.class.isAssignableFrom(declarer)) {
      return (realm, target, arguments) -> realm.agent.chargeAllocation(STACK_TRACE_BYTES);
    }
    if (code instanceof Method method && makesTextOrList(method)) {
      // A number's digits are too few to be worth a call that compiled code can't link.
      return declarer.getPackageName().equals("java.lang")
              && charge == null
              && method.getReturnType() == String.class
          ? TextCharge.NUMBER
          : new ResultCharge(charge);
    }
    return charge;
  }

  private static boolean makesTextOrList(Method method) {
    Class<?> result = method.getReturnType();
    String name = method.getName();
    return result == String.class
        ? !name.startsWith("get")
            || name.startsWith("getDisplay")
            || name.contains("Extension")
            || name.startsWith("getISO")
            || method.getDeclaringClass() == Character.class
        : result.isArray() || Collection.class.isAssignableFrom(result);
  }

  private static boolean isValueClass(Class<?> type) {
    return type.getPackageName().startsWith("java.time")
        || type.getName().startsWith("java.util.Locale")
        || BaseStream.class.isAssignableFrom(type)
        || ClassFilter.DEFAULT.matches(type);
  }

  private static @Nullable Charge ofValueClass(String name, Class<?>[] parameters) {
    if (name.equals("datesUntil")) {
      return CollectionCharge.DATES;
    }
    if (name.equals("toFormat")) {
      return TextCharge.CLOSED;
    }
    for (Class<?> parameter : parameters) {
      if (CharSequence.class.isAssignableFrom(parameter)) {
        return name.startsWith("parse") && !parameter.isInterface()
            ? TextCharge.PARSE
            : TextCharge.READ;
      }
      if (Collection.class.isAssignableFrom(parameter) || parameter == Map.class) {
        return new PairCharge(name);
      }
    }
    return null;
  }

  /** Whether a member's name is one of some that are separated by spaces. */
  static boolean isAmong(String name, String names) {
    return (" " + names.replace('\n', ' ') + " ").contains(" " + name + " ");
  }

  /** The value of an argument that is an int and not negative, or else zero. */
  static long count(@Nullable Object[] arguments, int index) {
    return index < arguments.length && arguments[index] instanceof Integer number
        ? Math.max(number, 0)
        : 0;
  }

  /** The bytes of one element of an array. A reference may take eight. */
  public static int elementBytes(Class<?> component) {
    if (component == byte.class || component == boolean.class) {
      return Byte.BYTES;
    }
    if (component == char.class || component == short.class) {
      return Character.BYTES;
    }
    return component == int.class || component == float.class ? Integer.BYTES : Long.BYTES;
  }

  /** Charges for the zeros that a decimal gets when it is written out or made a whole number. */
  public static void forPlainDigits(Realm realm, BigDecimal decimal) {
    DecimalCharge.forDigits(realm, DecimalCharge.plainDigits(decimal));
  }

  /** A product that stops short of overflowing. */
  static long times(long a, long b) {
    return (long) Math.min((double) a * b, 1L << 53);
  }

  /** Charges for what an object's {@code toString} will do. */
  public static void forText(Realm realm, @Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      DecimalCharge.forDigits(realm, decimal.precision());
    }
    realm.agent.chargeAllocation(Footprint.ofString(Weight.of(realm, value)));
  }

  /** Charges for what an object's {@code hashCode} or {@code equals} will do. */
  public static void forKey(Realm realm, @Nullable Object key) {
    if (key instanceof String text) {
      Comparisons.chargeReading(realm, text);
    } else if (!(key instanceof Integer) && Weight.of(realm, key) > Weight.SMALL) {
      // A table searches keys that it can't order one by one, if their hashes collide.
      realm.agent.poll();
    }
  }
}
