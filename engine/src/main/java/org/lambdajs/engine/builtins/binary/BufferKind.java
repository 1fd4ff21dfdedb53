package org.lambdajs.engine.builtins.binary;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.DataBlock;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/** The two kinds of buffer, and the algorithms in which they differ only by name. */
enum BufferKind {
  PLAIN("ArrayBuffer", Intrinsic.ARRAY_BUFFER, Intrinsic.ARRAY_BUFFER_PROTOTYPE),
  SHARED(
      "SharedArrayBuffer", Intrinsic.SHARED_ARRAY_BUFFER, Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE);

  private final String className;
  private final Intrinsic constructor;
  private final Intrinsic prototype;

  BufferKind(String className, Intrinsic constructor, Intrinsic prototype) {
    this.className = className;
    this.constructor = constructor;
    this.prototype = prototype;
  }

  DataBlock block(Realm realm, Object value) {
    if (value instanceof ArrayBufferObject buffer && buffer.block.isShared() == (this == SHARED)) {
      return buffer.block;
    }
    throw realm.typeError(Descriptions.of(value) + " is not an instance of " + className);
  }

  JsObject construct(Realm realm, Object newTarget, Object length, Object options) {
    JsObject target = Calls.requireNew(realm, newTarget, className);
    byte[] content = length instanceof HostWrapper host ? host.copyOfBytes(realm) : null;
    long byteLength =
        content != null
            ? content.length
            : Conversions.toIndex(realm, length, "array buffer length");
    Object limit =
        options instanceof JsObject object ? object.get(realm, "maxByteLength") : UNDEFINED;
    long maxLength = DataBlock.FIXED;
    if (limit != UNDEFINED) {
      maxLength = Conversions.toIndex(realm, limit, "maxByteLength");
      checkWithin(realm, byteLength, maxLength);
    }
    JsObject instances = Calls.prototypeFor(realm, target, prototype);
    DataBlock block = DataBlock.allocate(realm, byteLength, maxLength, this == SHARED);
    if (content != null) {
      System.arraycopy(content, 0, block.bytes(), 0, content.length);
    }
    return new ArrayBufferObject(instances, block);
  }

  static void checkWithin(Realm realm, long length, long maxLength) {
    if (length > maxLength) {
      throw realm.rangeError(
          "A length of " + length + " exceeds the maxByteLength of " + maxLength);
    }
  }

  /** #sec-arraybuffer.prototype.resize, #sec-sharedarraybuffer.prototype.grow */
  void resize(Realm realm, Object self, Object newLength) {
    DataBlock block = block(realm, self);
    if (!block.isResizable()) {
      throw realm.typeError(
          "This " + className + " has a fixed length; create it with a maxByteLength");
    }
    long length = Conversions.toIndex(realm, newLength, "array buffer length");
    block.requireAttached(realm);
    checkWithin(realm, length, block.maxLength());
    synchronized (block) {
      if (this == SHARED && length < block.length()) {
        throw realm.rangeError("A SharedArrayBuffer cannot shrink");
      }
      block.resize(realm, (int) length);
    }
  }

  /** #sec-arraybuffer.prototype.slice, #sec-sharedarraybuffer.prototype.slice */
  JsObject slice(Realm realm, Object self, Object start, Object end) {
    DataBlock source = block(realm, self);
    source.requireAttached(realm);
    int length = source.length();
    int from = (int) Conversions.toRelativeIndex(realm, start, length, 0);
    int count = Math.max((int) Conversions.toRelativeIndex(realm, end, length, length) - from, 0);
    JsObject result =
        Calls.speciesConstructor(realm, (JsObject) self, constructor).construct(count);
    DataBlock target = block(realm, result);
    target.requireAttached(realm);
    if (target == source || target.length() < count) {
      throw realm.typeError("The species must make a new buffer of at least " + count + " bytes");
    }
    source.requireAttached(realm);
    int available = Math.min(count, source.length() - from);
    if (available > 0) {
      realm.agent.chargeAllocation(available);
      System.arraycopy(source.bytes(), from, target.bytes(), 0, available);
    }
    return result;
  }
}
