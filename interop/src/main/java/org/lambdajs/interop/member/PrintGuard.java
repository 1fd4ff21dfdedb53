package org.lambdajs.interop.member;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.SymbolView;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.access.MemberFilter;

/** Keeps the JDK from calling, for a script, a {@code toString} that the host has not exposed. */
public final class PrintGuard {
  private final Bridge bridge;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private PrintGuard(Bridge bridge) {
    this.bridge = bridge;
  }

  /** The class of the value, or of a part of it, whose text is hidden; or null. */
  public static @Nullable HostClass findHidden(Bridge bridge, @Nullable Object value) {
    return new PrintGuard(bridge).search(value);
  }

  static void require(Bridge bridge, @Nullable Object value) {
    HostClass hidden = findHidden(bridge, value);
    if (hidden != null) {
      throw bridge.realm.typeError(hidden.name() + ".toString" + MemberFilter.REFUSAL);
    }
  }

  private @Nullable HostClass search(@Nullable Object value) {
    bridge.realm.agent.charge(1);
    if (value == null || Primitives.toScript(value) != null || !seen.add(value)) {
      return null;
    }
    HostClass type = HostClass.of(value.getClass(), bridge.policy());
    if (!(value instanceof ScriptValue || value instanceof SymbolView)
        && type.instanceMembers().method("toString") == null) {
      return type;
    }
    Collection<?> parts = partsOf(value);
    if (parts == null) {
      return mayHoldAnything(value.getClass()) ? type : null;
    }
    for (Object part : parts) {
      HostClass hidden = search(part);
      if (hidden != null) {
        return hidden;
      }
    }
    return null;
  }

  /** Whether the JDK gives it a field for an object of any class, which its text may show. */
  static boolean mayHoldAnything(Class<?> holder) {
    if (Throwable.class.isAssignableFrom(holder) || Future.class.isAssignableFrom(holder)) {
      return false;
    }
    for (Class<?> type = holder; type != null; type = type.getSuperclass()) {
      for (Field field : JdkGuard.isJdk(type) ? type.getDeclaredFields() : new Field[0]) {
        if (field.getType() == Object.class && !Modifier.isStatic(field.getModifiers())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Null for what is no holder that we know. */
  private static @Nullable Collection<?> partsOf(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    return value instanceof AtomicReference<?> holder ? Collections.singleton(holder.get()) : null;
  }
}
