package org.lambdajs.engine.runtime.binary;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.object.JsObject;

/** A {@code DataView}. */
public final class DataViewObject extends JsObject {
  public final ArrayBufferObject buffer;
  public final int offset;
  private final int fixedLength;

  /** The length may be {@link TypedArray#TRACKS_BUFFER}. */
  public DataViewObject(JsObject prototype, ArrayBufferObject buffer, int offset, int length) {
    super(prototype);
    this.buffer = buffer;
    this.offset = offset;
    this.fixedLength = length;
  }

  /** The length in bytes; throws when the buffer is detached, or has become too short. */
  public int checkedLength(Realm realm) {
    buffer.block.requireAttached(realm);
    int available = buffer.block.length() - offset;
    if (available < Math.max(fixedLength, 0)) {
      throw realm.typeError("The DataView lies outside its buffer, which has shrunk");
    }
    return fixedLength == TypedArray.TRACKS_BUFFER ? available : fixedLength;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<ArrayBufferObject> viewed = capture.at("buffer").need(buffer);
    int start = offset;
    int size = fixedLength;
    return Recipe.of(copy -> new DataViewObject(copy.anyPrototype(), viewed.in(copy), start, size));
  }
}
