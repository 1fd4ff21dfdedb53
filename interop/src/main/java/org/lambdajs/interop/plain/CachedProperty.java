package org.lambdajs.interop.plain;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.DirectCall;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.interop.member.CallPlan;
import org.lambdajs.interop.member.DirectHandles;

/** A property of plain beans, as one site knows it for those of one class. */
@Unscoped
final class CachedProperty extends DirectMember {
  private final Object key;
  private final int index;

  /** Null where code that all realms share may not hold the class. */
  private final @Nullable CallPlan getter;

  CachedProperty(Object key, int index, @Nullable CallPlan getter) {
    this.key = key;
    this.index = index;
    this.getter = getter;
  }

  @Override
  public Object valueFor(Realm realm, Object self) {
    return read(key, index, self);
  }

  @Override
  public @Nullable DirectCall link(int count) {
    MethodHandle direct = getter == null ? null : DirectHandles.javaGetter(getter);
    if (direct == null) {
      return null;
    }
    MethodHandle fetch =
        MethodHandles.permuteArguments(
            MethodHandles.filterArguments(direct, 0, find("bridge"), find("source")),
            MethodType.genericMethodType(1),
            0,
            0);
    MethodHandle call =
        MethodHandles.guardWithTest(
            MethodHandles.insertArguments(find("isUnread"), 0, index),
            MethodHandles.foldArguments(
                MethodHandles.insertArguments(find("keep"), 0, index), fetch),
            MethodHandles.insertArguments(find("read"), 0, key, index));
    return new DirectCall(
        MethodHandles.dropArguments(MethodHandles.constant(boolean.class, true), 0, Object.class),
        call);
  }

  private static MethodHandle find(String name) {
    return DirectHandles.find(MethodHandles.lookup(), name);
  }

  static Object read(Object key, int index, Object self) {
    return ((PlainBean) self).readCached(key, index);
  }

  static boolean isUnread(int index, Object self) {
    return ((PlainBean) self).isUnread(index);
  }

  static Object keep(int index, @Nullable Object javaValue, Object self) {
    return ((PlainBean) self).keep(index, javaValue);
  }

  static Object bridge(Object self) {
    return ((PlainBean) self).bridge;
  }

  static Object source(Object self) {
    return ((PlainBean) self).source;
  }
}
