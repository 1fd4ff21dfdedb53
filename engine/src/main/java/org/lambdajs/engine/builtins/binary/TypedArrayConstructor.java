package org.lambdajs.engine.builtins.binary;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.DataBlock;
import org.lambdajs.engine.runtime.binary.ElementType;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;

/** #sec-typedarray-constructors: {@code Int8Array} or one of its siblings. */
final class TypedArrayConstructor extends NativeFunction {
  static final int LENGTH = 3;

  private final ElementType type;

  TypedArrayConstructor(Realm realm, ElementType type) {
    super(realm, realm.intrinsic(Intrinsic.TYPED_ARRAY), type.arrayName, LENGTH);
    this.type = type;
  }

  @Override
  public boolean isConstructor() {
    return true;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    return Calls.requireNew(realm, UNDEFINED, type.arrayName);
  }

  @Override
  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    Object first = CallArguments.at(arguments, 0);
    if (!(first instanceof JsObject source)) {
      long length = Conversions.toIndex(realm, first, "typed array length");
      return TypedArray.allocate(realm, prototypeFor(newTarget), type, length);
    }
    JsObject instances = prototypeFor(newTarget);
    if (source instanceof ArrayBufferObject buffer) {
      return view(
          instances, buffer, CallArguments.at(arguments, 1), CallArguments.at(arguments, 2));
    }
    if (source instanceof TypedArray typed) {
      int length = typed.checkedLength(realm);
      TypedArray copy = TypedArray.allocate(realm, instances, type, length);
      TypedArrays.copy(realm, typed, copy, 0);
      return copy;
    }
    // A host's array of bytes gives its elements, and its buffer is taken for an ArrayBuffer.
    byte[] hosted =
        source instanceof HostWrapper host && !host.isArray(realm) ? host.copyOfBytes(realm) : null;
    if (hosted != null) {
      return view(
          instances,
          ArrayBufferObject.wrap(realm, hosted),
          CallArguments.at(arguments, 1),
          CallArguments.at(arguments, 2));
    }
    JsObject values = TypedArrays.valuesOf(realm, source);
    long length = Properties.lengthOfArrayLike(realm, values);
    TypedArray array = TypedArray.allocate(realm, instances, type, length);
    TypedArrays.assign(realm, values, length, array, 0);
    return array;
  }

  private JsObject prototypeFor(JsObject newTarget) {
    return newTarget == this
        ? realm.intrinsic(type.prototype)
        : Calls.prototypeFor(realm, newTarget, type.prototype);
  }

  /** #sec-initializetypedarrayfromarraybuffer */
  private TypedArray view(
      JsObject instances, ArrayBufferObject buffer, Object byteOffset, Object count) {
    long offset = Conversions.toIndex(realm, byteOffset, "typed array offset");
    checkAligned(offset, "start offset");
    long length = count == UNDEFINED ? 0 : Conversions.toIndex(realm, count, "typed array length");
    DataBlock block = buffer.block;
    block.requireAttached(realm);
    if (offset + length * type.size > block.length()) {
      throw realm.rangeError(
          "The " + type.arrayName + " does not fit in a buffer of " + block.length() + " bytes");
    }
    if (count == UNDEFINED && block.isResizable()) {
      length = TypedArray.TRACKS_BUFFER;
    } else if (count == UNDEFINED) {
      checkAligned(block.length(), "byte length");
      length = (block.length() - offset) / type.size;
    }
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
    return new TypedArray(instances, type, buffer, (int) offset, (int) length);
  }

  private void checkAligned(long bytes, String what) {
    if (bytes % type.size != 0) {
      throw realm.rangeError(
          "The " + what + " of " + type.arrayName + " must be a multiple of " + type.size);
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    return capture.intrinsic(this);
  }
}
