package org.lambdajs.engine.builtins.web;

import static org.lambdajs.engine.runtime.value.Conversions.toBoolean;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.nio.ByteBuffer;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.DataViewObject;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.value.Descriptions;

/** What instances of {@code TextDecoder} inherit. */
@Builtins(value = "TextDecoder.prototype", tag = "TextDecoder")
@Link(name = "constructor", to = Intrinsic.TEXT_DECODER)
final class TextDecoderPrototype {
  private TextDecoderPrototype() {}

  @Getter("encoding")
  static Object encoding(Realm realm, Object self) {
    return thisDecoder(realm, self).encoding;
  }

  @Getter("fatal")
  static boolean fatal(Realm realm, Object self) {
    return thisDecoder(realm, self).fatal;
  }

  @Getter("ignoreBOM")
  static boolean ignoreBom(Realm realm, Object self) {
    return thisDecoder(realm, self).keepsMark;
  }

  @Builtin(name = "decode", length = 0)
  static Object decode(Realm realm, Object self, Object input, Object options) {
    TextDecoderObject decoder = thisDecoder(realm, self);
    boolean more = toBoolean(WebFamily.option(realm, options, "stream"));
    return decoder.decode(realm, bytesOf(realm, input), !more);
  }

  private static ByteBuffer bytesOf(Realm realm, Object input) {
    if (input instanceof TypedArray array) {
      return range(array.buffer, array.offset, array.length() * array.type.size);
    }
    if (input instanceof DataViewObject view) {
      return range(view.buffer, view.offset, view.checkedLength(realm));
    }
    if (input instanceof ArrayBufferObject buffer) {
      return range(buffer, 0, buffer.block.length());
    }
    if (input == UNDEFINED) {
      return ByteBuffer.allocate(0);
    }
    byte[] hosted = input instanceof HostWrapper host ? host.copyOfBytes(realm) : null;
    if (hosted != null) {
      return ByteBuffer.wrap(hosted);
    }
    throw realm.typeError(
        "decode takes an ArrayBuffer or a view of one, not " + Descriptions.of(input));
  }

  private static ByteBuffer range(ArrayBufferObject buffer, int offset, int length) {
    // The offset of an empty view may lie beyond a buffer that has shrunk.
    return ByteBuffer.wrap(buffer.block.bytes(), length == 0 ? 0 : offset, length);
  }

  private static TextDecoderObject thisDecoder(Realm realm, Object self) {
    if (self instanceof TextDecoderObject decoder) {
      return decoder;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a TextDecoder");
  }
}
