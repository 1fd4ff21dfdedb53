package org.lambdajs.engine.runtime.binary;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.NumberParser;
import org.lambdajs.engine.runtime.value.NumberPrinter;

/** A typed array. */
public final class TypedArray extends ExoticObject {
  /** In place of a length, for a view that ends where its resizable buffer does. */
  public static final int TRACKS_BUFFER = -1;

  public static final Shape ROOT = ShapeTree.fixed(0).root();

  public final ElementType type;
  public final ArrayBufferObject buffer;

  /** In bytes. */
  public final int offset;

  public final DataBlock block;
  private final int fixedLength;

  public TypedArray(
      JsObject prototype, ElementType type, ArrayBufferObject buffer, int offset, int length) {
    super(ROOT, prototype);
    this.type = type;
    this.buffer = buffer;
    this.block = buffer.block;
    this.offset = offset;
    this.fixedLength = length;
  }

  /** A new array of zeroes. */
  public static TypedArray allocate(
      Realm realm, JsObject prototype, ElementType type, long length) {
    ArrayBufferObject buffer = ArrayBufferObject.allocate(realm, length * type.size);
    realm.agent.noteAllocation(Footprint.OBJECT);
    return new TypedArray(prototype, type, buffer, 0, (int) length);
  }

  /** A {@code Uint8Array} that takes over the bytes. */
  public static TypedArray wrap(Realm realm, byte[] bytes) {
    JsObject prototype = realm.intrinsic(Intrinsic.UINT8_ARRAY_PROTOTYPE);
    realm.agent.chargeTemporary(2 * Footprint.BUILT_IN);
    return new TypedArray(
        prototype, ElementType.UINT8, ArrayBufferObject.wrap(realm, bytes), 0, bytes.length);
  }

  /** Zero when the buffer is detached, or has become too short. */
  public int length() {
    return block.unstable ? currentLength() : fixedLength;
  }

  private int currentLength() {
    if (isOutOfBounds()) {
      return 0;
    }
    return tracksBuffer() ? (block.length() - offset) / type.size : fixedLength;
  }

  public boolean tracksBuffer() {
    return fixedLength == TRACKS_BUFFER;
  }

  public boolean isOutOfBounds() {
    return block.isDetached() || offset + Math.max(fixedLength, 0) * type.size > block.length();
  }

  /** The length; throws where {@link #isOutOfBounds}. */
  public int checkedLength(Realm realm) {
    if (isOutOfBounds()) {
      block.requireAttached(realm);
      throw realm.typeError("The " + type.arrayName + " lies outside its buffer, which has shrunk");
    }
    return length();
  }

  /** The whole buffer's storage, valid until script runs. */
  public byte[] bytes() {
    return block.bytes;
  }

  /** Where an element starts in {@link #bytes}. */
  public int byteIndex(int index) {
    return offset + index * type.size;
  }

  public long getBits(int index) {
    return type.read(block.bytes, byteIndex(index));
  }

  public void setBits(int index, long bits) {
    type.write(block.bytes, byteIndex(index), bits);
  }

  @Override
  public Object get(Realm realm, long index) {
    return index >= 0 && index < length() ? type.decode(getBits((int) index)) : UNDEFINED;
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    return isNumeric(key) ? get(realm, indexOf(key)) : super.get(realm, key, receiver);
  }

  /** #sec-typedarraysetelement; a store outside the array is dropped. */
  @Override
  public void setOrThrow(Realm realm, long index, Object value) {
    long bits = type.encode(realm, value);
    if (index >= 0 && index < length()) {
      setBits((int) index, bits);
    }
  }

  @Override
  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    if (isNumeric(key)) {
      if (receiver == this) {
        setOrThrow(realm, indexOf(key), value);
        return true;
      }
      if (!hasElement(key)) {
        return true;
      }
    }
    return super.set(realm, key, value, receiver);
  }

  @Override
  public boolean isOrdinaryFor(Object key) {
    return !isNumeric(key);
  }

  /** #sec-canonicalnumericindexstring */
  private static boolean isNumeric(Object key) {
    if (!(key instanceof String name)) {
      return key instanceof Integer;
    }
    char first = name.isEmpty() ? ' ' : name.charAt(0);
    boolean possible =
        (first >= '0' && first <= '9') || first == '-' || first == 'I' || first == 'N';
    return possible
        && (name.equals("-0") || name.equals(NumberPrinter.print(NumberParser.parse(name))));
  }

  /** A numeric key that is a string is never a valid index. */
  private static long indexOf(Object key) {
    return key instanceof Integer index ? index : -1;
  }

  private boolean hasElement(Object key) {
    return key instanceof Integer index && index < length();
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    // Numeric keys are never stored, so the ordinary look-up misses for the invalid ones.
    return hasElement(key)
        ? PropertyDescriptor.data(get(realm, indexOf(key)), Attributes.ALL)
        : super.getOwnProperty(realm, key);
  }

  @Override
  public boolean hasProperty(Realm realm, Object key) {
    return isNumeric(key) ? hasElement(key) : super.hasProperty(realm, key);
  }

  @Override
  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    if (!isNumeric(key)) {
      return super.defineOwnProperty(realm, key, descriptor);
    }
    PropertyDescriptor current = getOwnProperty(realm, key);
    if (current == null || descriptor.over(current).attributes() != Attributes.ALL) {
      return false;
    }
    if (descriptor.hasValue()) {
      setOrThrow(realm, indexOf(key), descriptor.value());
    }
    return true;
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    return !hasElement(key) && super.delete(realm, key);
  }

  /** A view that can still gain elements can't promise not to. */
  @Override
  public boolean preventExtensions(Realm realm) {
    boolean canGrow = tracksBuffer() || (block.isResizable() && !block.isShared());
    return !canGrow && super.preventExtensions(realm);
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    int length = length();
    realm.agent.charge(length);
    realm.agent.chargeAllocation((long) length * Footprint.BOXED_NUMBER);
    List<Object> keys = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      keys.add(i);
    }
    keys.addAll(super.ownKeys(realm));
    return keys;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<ArrayBufferObject> viewed = capture.at("buffer").need(buffer);
    int start = offset;
    int size = fixedLength;
    ElementType kind = type;
    return Recipe.of(
        copy -> new TypedArray(copy.anyPrototype(), kind, viewed.in(copy), start, size));
  }
}
