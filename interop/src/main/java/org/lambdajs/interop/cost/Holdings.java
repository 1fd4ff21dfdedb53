package org.lambdajs.interop.cost;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.TypeVariable;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.heap.Claim;
import org.lambdajs.engine.runtime.heap.HeapLimit;
import org.lambdajs.engine.runtime.heap.JdkValues;
import org.lambdajs.engine.runtime.heap.Sizes;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.access.JdkGuard;

/**
 * Tells the limit on live memory which Java objects are a scope's: those that the JDK made for a
 * script, and what a script added to the host's collections.
 */
public final class Holdings {
  /** Smaller room in a collection is less than what its wrapper counts for. */
  private static final int MIN_NOTED_ROOM = 16;

  /** What a member of the JDK may do for memory. */
  public enum Effect {
    NONE,
    /** It gives a new object, which may refer to its receiver and its arguments. */
    MAKES,
    /** It stores its arguments in its receiver, or makes room there. */
    GROWS
  }

  private Holdings() {}

  public static Effect effectOf(Class<?> owner, Executable code) {
    if (!JdkGuard.isJdk(code.getDeclaringClass())) {
      return Effect.NONE;
    }
    if (!(code instanceof Method method)) {
      return isMeasuredAsItIs(owner) ? Effect.NONE : Effect.MAKES;
    }
    String name = method.getName();
    boolean isStore =
        Collection.class.isAssignableFrom(owner)
            || Map.class.isAssignableFrom(owner)
            || Appendable.class.isAssignableFrom(owner);
    if (isStore && !Modifier.isStatic(method.getModifiers()) && stores(name)) {
      return Effect.GROWS;
    }
    Class<?> result = method.getReturnType();
    // Those of a type variable hand back what was there already, which may be the host's.
    boolean handsBack =
        method.getGenericReturnType() instanceof TypeVariable && !name.equals("collect");
    return result.isPrimitive() || handsBack || isMeasuredAsItIs(result)
        ? Effect.NONE
        : Effect.MAKES;
  }

  private static boolean stores(String name) {
    for (String start :
        "add put offer push set compute merge replace append insert repeat ensure".split(" ", -1)) {
      if (name.startsWith(start)) {
        return true;
      }
    }
    return false;
  }

  /** Values that refer to nothing of a script's. */
  private static boolean isMeasuredAsItIs(Class<?> type) {
    return type == String.class
        || Number.class.isAssignableFrom(type)
        || type.isEnum()
        || type == Class.class
        || type.getPackageName().equals("java.time");
  }

  /** Comes after a call, with the Java values that it took and gave. */
  public static void note(
      Realm realm,
      Effect effect,
      @Nullable Object target,
      @Nullable Object[] arguments,
      @Nullable Object result) {
    HeapLimit heap = realm.agent.budget.heap;
    if (heap == null) {
      return;
    }
    if (effect == Effect.GROWS && target != null) {
      noteGrowth(realm, target);
      reserve(
          heap,
          target,
          target instanceof ArrayList && result == null && arguments.length == 1
              ? arguments
              : new Object[0]);
    } else if (effect == Effect.MAKES
        && result != null
        && result != target
        && !isAmong(result, arguments)) {
      noteMade(heap, target, arguments, result);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Their own equality may be the host's code.
  private static boolean isAmong(Object value, @Nullable Object[] arguments) {
    for (Object argument : arguments) {
      if (argument == value) {
        return true;
      }
    }
    return false;
  }

  private static void noteMade(
      HeapLimit heap, @Nullable Object target, @Nullable Object[] arguments, Object result) {
    Claim claim = heap.claims.of(result);
    if (JdkValues.isContainer(result)) {
      if (target instanceof BaseStream && result instanceof Map<?, ?> groups) {
        groups.values().stream()
            .filter(group -> group != null && JdkValues.isContainer(group))
            .forEach(heap.claims::of);
      }
      // A constructor's number is the room to make.
      reserve(heap, result, target == null && Weight.size(result) == 0 ? arguments : new Object[0]);
    } else if (!result.getClass().isArray() && !(result instanceof StringBuilder)) {
      List<Object> parts = new ArrayList<>(2);
      addPart(heap, parts, target);
      for (Object argument : arguments) {
        addPart(heap, parts, argument);
      }
      claim.parts = parts.isEmpty() ? null : parts.toArray();
      boolean isParsed = result instanceof Pattern || result instanceof DateTimeFormatter;
      long text =
          isParsed && arguments.length > 0 && arguments[0] instanceof String source
              ? source.length()
              : 0;
      claim.bytes = Math.max(claim.bytes, Footprint.BUILT_IN + text * Footprint.SYNTAX_NODE);
    }
  }

  /** The host's own objects stay the host's, whatever refers to them. */
  private static void addPart(HeapLimit heap, List<Object> parts, @Nullable Object value) {
    if (value instanceof String
        || value instanceof ScriptValue
        || value instanceof Proxy
        || value instanceof Number
        || value instanceof Object[]
        || (value != null && heap.claims.find(value) != null)) {
      parts.add(value);
    }
  }

  /** No method tells how much room a collection has, and it keeps all that it ever had. */
  private static void reserve(HeapLimit heap, Object collection, @Nullable Object[] arguments) {
    long room = Math.max(Weight.size(collection), Charges.count(arguments, 0));
    Claim claim =
        room < MIN_NOTED_ROOM || !JdkValues.isContainer(collection)
            ? null
            : heap.claims.find(collection);
    if (claim != null) {
      claim.bytes = Math.max(claim.bytes, room * Sizes.REFERENCE);
    }
  }

  /** Comes just after a script has stored something in a collection, an array or a builder. */
  public static void noteGrowth(Realm realm, Object target) {
    HeapLimit heap = realm.agent.budget.heap;
    if (heap != null
        && heap.claims.find(target) == null
        && (JdkValues.isContainer(target)
            || target instanceof StringBuilder
            || target instanceof Object[])) {
      heap.hostCollections.note(target, JdkValues.isContainer(target) && Weight.size(target) <= 1);
    }
  }

  /** For an object that the engine makes on a script's behalf. */
  public static <T> T claim(Realm realm, T made) {
    HeapLimit heap = realm.agent.budget.heap;
    if (heap != null) {
      heap.claims.of(made);
    }
    return made;
  }
}
