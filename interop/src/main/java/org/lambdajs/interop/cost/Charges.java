package org.lambdajs.interop.cost;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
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
  private Charges() {}

  /** Null for a member that takes constant time and memory, or that is the host's to answer for. */
  public static @Nullable Charge of(Class<?> owner, Executable code) {
    Class<?> declarer = code.getDeclaringClass();
    if (!JdkGuard.isJdk(declarer)) {
      return null;
    }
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
    return isValueClass(declarer) ? ofValueClass(name, parameters) : null;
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
        return CollectionCharge.MATCH_PAIRS;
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
