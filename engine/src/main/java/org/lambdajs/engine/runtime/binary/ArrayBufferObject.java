package org.lambdajs.engine.runtime.binary;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.JsObject;

/** An {@code ArrayBuffer}, or a {@code SharedArrayBuffer} if its block is shared. */
public final class ArrayBufferObject extends JsObject {
  public final DataBlock block;

  public ArrayBufferObject(JsObject prototype, DataBlock block) {
    super(prototype);
    this.block = block;
  }

  /** An {@code ArrayBuffer} that takes over the bytes. */
  public static ArrayBufferObject wrap(Realm realm, byte[] bytes) {
    return new ArrayBufferObject(
        realm.intrinsic(Intrinsic.ARRAY_BUFFER_PROTOTYPE), DataBlock.of(bytes));
  }

  public static ArrayBufferObject allocate(Realm realm, long length) {
    return new ArrayBufferObject(
        realm.intrinsic(Intrinsic.ARRAY_BUFFER_PROTOTYPE),
        DataBlock.allocate(realm, length, DataBlock.FIXED, false));
  }

  /** This realm's {@code SharedArrayBuffer} for a block that comes from another agent. */
  public static ArrayBufferObject receive(Realm realm, DataBlock shared) {
    shared.waiters().markReachableByOtherAgents();
    return new ArrayBufferObject(realm.intrinsic(Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE), shared);
  }

  public void detach() {
    block.detach();
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<DataBlock> bytes = capture.need(block);
    return Recipe.of(copy -> new ArrayBufferObject(copy.anyPrototype(), bytes.in(copy)));
  }
}
