package org.lambdajs.interop.view;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.type.JavaType;

/** An array as a list. A hole reads as null. */
public class ArrayView extends AbstractList<@Nullable Object> implements ScriptValue, RandomAccess {
  private final Handle handle;
  private final Bridge bridge;
  private final JsObject array;
  private final JavaType elementType;

  protected ArrayView(Handle handle, JavaType elementType) {
    this.handle = handle;
    this.bridge = handle.bridge();
    this.array = handle.object();
    this.elementType = elementType;
  }

  @Override
  public final Handle handle() {
    return handle;
  }

  private int length() {
    return (int) Math.min(Properties.lengthOfArrayLike(bridge.realm, array), Integer.MAX_VALUE);
  }

  private @Nullable Object read(int index) {
    Object item = array.get(bridge.realm, Objects.checkIndex(index, length()));
    return bridge.toJava(item, elementType, "Cannot read an element");
  }

  @Override
  public final int size() {
    return bridge.enter(this::length);
  }

  @Override
  public final @Nullable Object get(int index) {
    return bridge.<@Nullable Object>enter(() -> read(index));
  }

  @Override
  public final @Nullable Object set(int index, @Nullable Object element) {
    return bridge.<@Nullable Object>enter(
        () -> {
          Object old = read(index);
          array.setOrThrow(bridge.realm, index, bridge.admit(element));
          return old;
        });
  }

  @Override
  public final boolean add(@Nullable Object element) {
    return bridge.enter(() -> insert(length(), element));
  }

  @Override
  public final void add(int index, @Nullable Object element) {
    bridge.enter(() -> insert(index, element));
  }

  private boolean insert(int index, @Nullable Object element) {
    int length = length();
    Objects.checkIndex(index, length + 1);
    modCount++;
    for (int i = length; i > index; i--) {
      move(i - 1, i);
    }
    array.setOrThrow(bridge.realm, index, bridge.admit(element));
    return true;
  }

  @Override
  public final @Nullable Object remove(int index) {
    return bridge.<@Nullable Object>enter(
        () -> {
          Object old = read(index);
          cut(index, index + 1);
          return old;
        });
  }

  @Override
  protected final void removeRange(int from, int to) {
    bridge.enter(() -> cut(from, to));
  }

  private int cut(int from, int to) {
    int length = length();
    modCount++;
    for (int i = to; i < length; i++) {
      move(i, i - (to - from));
    }
    array.setOrThrow(bridge.realm, "length", length - (to - from));
    return length;
  }

  private void move(int from, int to) {
    bridge.realm.agent.charge(1);
    array.setOrThrow(bridge.realm, to, array.get(bridge.realm, from));
  }

  @SuppressWarnings("unchecked") // Unlike Class.cast, this takes a box for its primitive type.
  public final <T> T as(Class<T> type) {
    return (T) requireNonNull(handle.as(type), "the result is null");
  }

  @Override
  public final String toString() {
    return handle.text(super::toString);
  }

  // In one turn, so that the limits apply to the whole walk and a cycle ends in a RangeError.
  @Override
  public final int hashCode() {
    return bridge.enter(super::hashCode);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return handle.isViewedBy(other) || bridge.enter(() -> super.equals(other));
  }
}
