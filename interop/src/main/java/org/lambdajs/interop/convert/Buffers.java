package org.lambdajs.interop.convert;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.DataViewObject;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.interop.Bridge;

/** Hands a script's binary data to Java, and brings back what a method wrote into its copy. */
public final class Buffers {
  private Buffers() {}

  static boolean takes(JsObject object, Class<?> raw) {
    return (raw == ByteBuffer.class || raw == byte[].class) && isBinary(object);
  }

  private static boolean isBinary(Object value) {
    return value instanceof TypedArray
        || value instanceof ArrayBufferObject
        || value instanceof DataViewObject;
  }

  /** A {@code ByteBuffer} over the same memory, or a {@code byte[]} that is a copy. */
  static Object convert(Realm realm, JsObject object, Class<?> raw) {
    ByteBuffer memory = memoryOf(realm, object);
    if (raw == ByteBuffer.class) {
      return memory;
    }
    realm.agent.chargeAllocation(memory.remaining());
    byte[] copy = new byte[memory.remaining()];
    memory.get(copy);
    return copy;
  }

  private static ByteBuffer memoryOf(Realm realm, Object binary) {
    if (binary instanceof TypedArray array) {
      return slice(array.buffer, array.offset, array.checkedLength(realm) * array.type.size);
    }
    if (binary instanceof DataViewObject view) {
      return slice(view.buffer, view.offset, view.checkedLength(realm));
    }
    ArrayBufferObject buffer = (ArrayBufferObject) binary;
    buffer.block.requireAttached(realm);
    return slice(buffer, 0, buffer.block.length());
  }

  private static ByteBuffer slice(ArrayBufferObject buffer, int offset, int length) {
    return ByteBuffer.wrap(buffer.block.bytes(), offset, length).slice();
  }

  /** A primitive array that was made from binary data for one call, and what it held then. */
  public static final class Loan {
    private final JsObject source;
    private final Object array;
    private final Object before;

    private Loan(JsObject source, Object array) {
      int length = Array.getLength(array);
      this.source = source;
      this.array = array;
      this.before = Array.newInstance(array.getClass().getComponentType(), length);
      System.arraycopy(array, 0, before, 0, length);
    }

    /** Null unless the argument is binary data and became such an array. */
    public static @Nullable Loan of(Object argument, @Nullable Object converted) {
      return converted != null && converted.getClass().isArray() && isBinary(argument)
          ? new Loan((JsObject) argument, converted)
          : null;
    }

    /** Only what changed goes back, since two arguments may share their memory. */
    public void giveBack(Bridge bridge) {
      if (Objects.deepEquals(array, before)) {
        return;
      }
      Realm realm = bridge.realm;
      if (array instanceof byte[] now
          && !(source instanceof TypedArray typed && typed.type.size > 1)) {
        byte[] then = (byte[]) before;
        ByteBuffer memory = memoryOf(realm, source);
        for (int i = 0; i < Math.min(now.length, memory.limit()); i++) {
          if (now[i] != then[i]) {
            memory.put(i, now[i]);
          }
        }
        return;
      }
      for (int i = 0; i < Array.getLength(array); i++) {
        Object element = Array.get(array, i);
        if (!Objects.equals(element, Array.get(before, i))) {
          boolean isBig = element instanceof Long && BigInts.isBigInt(source.get(realm, (long) i));
          source.setOrThrow(realm, i, isBig ? element : bridge.toScript(element));
        }
      }
    }
  }
}
