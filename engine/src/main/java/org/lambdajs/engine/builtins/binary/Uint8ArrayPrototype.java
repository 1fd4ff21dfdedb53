package org.lambdajs.engine.builtins.binary;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ElementType;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** What {@code Uint8Array.prototype} has beyond its siblings. */
@Builtins("Uint8Array.prototype")
final class Uint8ArrayPrototype {
  private Uint8ArrayPrototype() {}

  private static TypedArray receiver(Realm realm, Object self) {
    if (self instanceof TypedArray array && array.type == ElementType.UINT8) {
      return array;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a Uint8Array");
  }

  @Builtin(name = "toBase64", length = 0)
  static Object toBase64(Realm realm, Object self, Object options) {
    TypedArray array = receiver(realm, self);
    CodecOptions settings = new CodecOptions(realm, options);
    Base64.Encoder encoder = settings.isUrlSafe() ? Base64.getUrlEncoder() : Base64.getEncoder();
    if (settings.omitsPadding()) {
      encoder = encoder.withoutPadding();
    }
    int length = array.checkedLength(realm);
    realm.agent.chargeAllocation(Strings.checkLength(realm, (length + 2L) / 3 * 4));
    return encoder.encodeToString(
        Arrays.copyOfRange(array.bytes(), array.offset, array.offset + length));
  }

  @Builtin(name = "toHex", length = 0)
  static Object toHex(Realm realm, Object self) {
    TypedArray array = receiver(realm, self);
    int length = array.checkedLength(realm);
    realm.agent.chargeAllocation(Strings.checkLength(realm, length * 2L));
    return HexFormat.of().formatHex(array.bytes(), array.offset, array.offset + length);
  }

  @Builtin(name = "setFromBase64", length = 1)
  static Object setFromBase64(Realm realm, Object self, Object string, Object options) {
    TypedArray array = receiver(realm, self);
    String text = CodecOptions.requireString(realm, string);
    CodecOptions settings = new CodecOptions(realm, options);
    boolean urlSafe = settings.isUrlSafe();
    ByteDecoder.LastChunk lastChunk = settings.lastChunk();
    ByteDecoder decoder = decoderInto(realm, array, text);
    decoder.decodeBase64(urlSafe, lastChunk);
    return decoder.progress();
  }

  @Builtin(name = "setFromHex", length = 1)
  static Object setFromHex(Realm realm, Object self, Object string) {
    ByteDecoder decoder =
        decoderInto(realm, receiver(realm, self), CodecOptions.requireString(realm, string));
    decoder.decodeHex();
    return decoder.progress();
  }

  private static ByteDecoder decoderInto(Realm realm, TypedArray array, String text) {
    return new ByteDecoder(realm, text, array.bytes(), array.offset, array.checkedLength(realm));
  }
}
