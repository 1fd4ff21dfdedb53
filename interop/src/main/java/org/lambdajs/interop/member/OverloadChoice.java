package org.lambdajs.interop.member;

import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.type.JavaType;

/** The plan of one call, and what later calls must have in common with it to reuse it. */
public final class OverloadChoice {
  /** Null for a getter. */
  public final @Nullable Overloads overloads;

  public final CallPlan plan;
  public final JavaType declared;
  public final int count;

  /** The sort of each argument; null when the plan holds for any. */
  final Object @Nullable [] sorts;

  private OverloadChoice(
      @Nullable Overloads overloads,
      CallPlan plan,
      JavaType declared,
      int count,
      Object @Nullable [] sorts) {
    this.overloads = overloads;
    this.plan = plan;
    this.declared = declared;
    this.count = count;
    this.sorts = sorts;
  }

  /** Null when the next call could go another way, whatever its arguments look like. */
  public static @Nullable OverloadChoice of(
      Overloads overloads,
      CallPlan plan,
      JavaType declared,
      @Nullable JavaType receiver,
      Object[] arguments) {
    if (plan.isFallback) {
      return null;
    }
    if (overloads.isDecidedBy(arguments.length)) {
      return new OverloadChoice(overloads, plan, declared, arguments.length, null);
    }
    Object[] sorts = new Object[arguments.length];
    for (int i = 0; i < sorts.length; i++) {
      Object sort = Coercion.sortOf(arguments[i]);
      boolean isConverted =
          arguments[i] instanceof JavaObject host && !plan.typeAt(i).raw.isInstance(host.target);
      if (sort == null || isConverted) {
        return null;
      }
      sorts[i] = sort;
    }
    return overloads.isDecidedBySorts(receiver, arguments.length) || isUnbeatable(plan, sorts)
        ? new OverloadChoice(overloads, plan, declared, arguments.length, sorts)
        : null;
  }

  public static OverloadChoice ofGetter(CallPlan plan, JavaType declared) {
    return new OverloadChoice(null, plan, declared, 0, null);
  }

  /** Whether keeping it pins no class loader, given that the member's own class doesn't. */
  public boolean outlivesEngine() {
    boolean outlives = outlivesEngine(declared);
    for (int i = 0; sorts != null && i < count; i++) {
      outlives &= !(sorts[i] instanceof Class<?> type) || HostClass.of(type).outlivesEngine;
    }
    return outlives;
  }

  private static boolean outlivesEngine(JavaType type) {
    boolean outlives = HostClass.of(type.raw).outlivesEngine;
    for (JavaType argument : type.arguments()) {
      outlives &= outlivesEngine(argument);
    }
    return outlives;
  }

  /** No type that depends on the value ranks above these. */
  private static boolean isUnbeatable(CallPlan plan, Object[] sorts) {
    for (int i = 0; i < sorts.length; i++) {
      Class<?> type = plan.typeAt(i).raw;
      if (type != int.class && type != long.class && type != double.class && type != String.class) {
        return false;
      }
    }
    return !plan.spreads;
  }

  public boolean holdsFor(JavaType receiver, Object[] arguments) {
    boolean holds = arguments.length == count && declared.equals(receiver);
    for (int i = 0; holds && sorts != null && i < count; i++) {
      holds = Coercion.sortOf(arguments[i]) == sorts[i];
    }
    return holds;
  }
}
