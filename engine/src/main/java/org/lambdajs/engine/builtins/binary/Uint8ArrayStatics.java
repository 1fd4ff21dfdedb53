package org.lambdajs.engine.builtins.binary;

import java.util.Arrays;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;

/** What the {@code Uint8Array} constructor has beyond its siblings. */
@Builtins("Uint8Array")
final class Uint8ArrayStatics {
  private Uint8ArrayStatics() {}

  @Builtin(name = "fromBase64", length = 1)
  static Object fromBase64(Realm realm, Object self, Object string, Object options) {
    String text = CodecOptions.requireString(realm, string);
    CodecOptions settings = new CodecOptions(realm, options);
    // More room than the text can fill, so that the decoder reads all of it.
    realm.agent.chargeAllocation(text.length() / 4 * 3 + 3);
    byte[] bytes = new byte[text.length() / 4 * 3 + 3];
    ByteDecoder decoder = new ByteDecoder(realm, text, bytes, 0, bytes.length);
    decoder.decodeBase64(settings.isUrlSafe(), settings.lastChunk());
    return TypedArray.wrap(realm, Arrays.copyOf(bytes, decoder.written()));
  }

  @Builtin(name = "fromHex", length = 1)
  static Object fromHex(Realm realm, Object self, Object string) {
    String text = CodecOptions.requireString(realm, string);
    realm.agent.chargeAllocation(text.length() / 2);
    byte[] bytes = new byte[text.length() / 2];
    new ByteDecoder(realm, text, bytes, 0, bytes.length).decodeHex();
    return TypedArray.wrap(realm, bytes);
  }
}
