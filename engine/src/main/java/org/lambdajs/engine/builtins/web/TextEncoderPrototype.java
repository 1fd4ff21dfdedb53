package org.lambdajs.engine.builtins.web;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ElementType;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Descriptions;

/** Writes strings as UTF-8, with U+FFFD in place of a lone surrogate. */
@Builtins(value = "TextEncoder.prototype", tag = "TextEncoder")
@Link(name = "constructor", to = Intrinsic.TEXT_ENCODER)
final class TextEncoderPrototype {
  private static final byte[] REPLACEMENT = {(byte) 0xEF, (byte) 0xBF, (byte) 0xBD};

  private TextEncoderPrototype() {}

  @Getter("encoding")
  static Object encoding(Realm realm, Object self) {
    return "utf-8";
  }

  @Builtin(name = "encode", length = 0)
  static Object encode(Realm realm, Object self, Object source) {
    String text = source == UNDEFINED ? "" : toStr(realm, source);
    realm.agent.chargeUnstoppable(text.length());
    TypedArray bytes =
        TypedArray.allocate(
            realm,
            realm.intrinsic(Intrinsic.UINT8_ARRAY_PROTOTYPE),
            ElementType.UINT8,
            encodedLength(text));
    write(realm, CharBuffer.wrap(text), bytes);
    return bytes;
  }

  private static long encodedLength(String text) {
    long length = 0;
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      int units = Character.charCount(codePoint);
      length += codePoint < 0x80 ? 1 : units + (codePoint < 0x800 ? 1 : 2);
      i += units;
    }
    return length;
  }

  @Builtin(name = "encodeInto", length = 2)
  static Object encodeInto(Realm realm, Object self, Object source, Object destination) {
    CharBuffer text = CharBuffer.wrap(toStr(realm, source));
    if (!(destination instanceof TypedArray bytes) || bytes.type != ElementType.UINT8) {
      throw realm.typeError(
          "encodeInto writes to a Uint8Array, not " + Descriptions.of(destination));
    }
    int written = write(realm, text, bytes);
    JsObject progress = realm.newObject(2);
    progress.putOwn("read", text.position(), Attributes.ALL);
    progress.putOwn("written", written, Attributes.ALL);
    return progress;
  }

  /** Writes as many whole characters as fit, and returns the number of bytes. */
  private static int write(Realm realm, CharBuffer text, TypedArray target) {
    if (target.length() == 0) {
      return 0;
    }
    realm.agent.requireHeadroom();
    realm.agent.chargeUnstoppable(Math.min(text.length(), target.length()));
    ByteBuffer bytes = ByteBuffer.wrap(target.bytes(), target.offset, target.length());
    StandardCharsets.UTF_8
        .newEncoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .replaceWith(REPLACEMENT)
        .encode(text, bytes, true);
    return bytes.position() - target.offset;
  }
}
