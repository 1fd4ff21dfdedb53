package org.lambdajs.engine.builtins.web;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Strings;

/** A {@code TextDecoder}, with what it keeps between the chunks of a stream. */
final class TextDecoderObject extends JsObject {
  static final String WESTERN = "windows-1252";

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;
  private static final byte[] NO_BYTES = {};

  final String encoding;
  final boolean fatal;
  final boolean keepsMark;

  private final CharsetDecoder decoder;

  /** The start of a character that the last chunk cut off. */
  private byte[] pending = NO_BYTES;

  private boolean atStart = true;

  TextDecoderObject(JsObject prototype, Charset charset, boolean fatal, boolean keepsMark) {
    super(prototype);
    this.encoding = charset.name().toLowerCase(Locale.ROOT);
    this.fatal = fatal;
    this.keepsMark = keepsMark;
    this.decoder = charset.newDecoder();
  }

  String decode(Realm realm, ByteBuffer chunk, boolean last) {
    int size = pending.length + chunk.remaining();
    int capacity =
        Strings.checkLength(realm, (long) Math.ceil((double) size * decoder.maxCharsPerByte()));
    realm.agent.chargeAllocation(Footprint.ofString(capacity));
    realm.agent.chargeUnstoppable(size);
    ByteBuffer in =
        pending.length == 0 ? chunk : ByteBuffer.allocate(size).put(pending).put(chunk).flip();
    CharBuffer out = CharBuffer.allocate(capacity);
    for (CoderResult result = decoder.decode(in, out, last);
        result.isError();
        result = decoder.decode(in, out, last)) {
      out.put(recover(realm, in, result.length()));
    }
    out.flip();
    if (atStart && out.hasRemaining()) {
      atStart = false;
      out.position(!keepsMark && out.get(0) == BYTE_ORDER_MARK ? 1 : 0);
    }
    pending = new byte[in.remaining()];
    in.get(pending);
    if (last) {
      reset();
    }
    return out.toString();
  }

  /** Skips bytes that Java can't decode, and returns the character that the web has for them. */
  private char recover(Realm realm, ByteBuffer in, int length) {
    int first = in.get() & 0xFF;
    if (encoding.equals(WESTERN)) {
      return (char) first;
    }
    if (fatal) {
      reset();
      throw realm.typeError("The bytes are not valid " + encoding);
    }
    // Java takes an encoded surrogate as one error, and a lone one together with its neighbour.
    boolean surrogate =
        decoder.charset().equals(StandardCharsets.UTF_8)
            && first == 0xED
            && length > 1
            && (in.get(in.position()) & 0xFF) >= 0xA0;
    int skipped = encoding.startsWith("utf-16") && length == 4 ? 2 : length;
    in.position(in.position() + (surrogate ? 0 : skipped - 1));
    return REPLACEMENT;
  }

  private void reset() {
    decoder.reset();
    pending = NO_BYTES;
    atStart = true;
  }

  @Override
  public Recipe recipe(Capture capture) {
    if (!atStart || pending.length > 0) {
      throw capture.refusal("a TextDecoder in the middle of a stream");
    }
    Charset charset = decoder.charset();
    boolean isFatal = fatal;
    boolean keeps = keepsMark;
    return Recipe.of(copy -> new TextDecoderObject(copy.anyPrototype(), charset, isFatal, keeps));
  }
}
