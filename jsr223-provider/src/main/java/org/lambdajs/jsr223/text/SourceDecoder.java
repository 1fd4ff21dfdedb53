package org.lambdajs.jsr223.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Source;

/** Turns the bytes of a source file into text. It never guesses, and never replaces a byte. */
public final class SourceDecoder {
  private SourceDecoder() {}

  /**
   * A byte-order mark decides the encoding, and else {@code charset} does.
   *
   * @param advice how the user can name another encoding, for the message
   */
  public static String decode(byte[] bytes, Charset charset, String advice) throws IOException {
    Charset marked = markedCharset(bytes);
    CharsetDecoder decoder = (marked != null ? marked : charset).newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out =
        CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
    CoderResult result = decoder.decode(in, out, true);
    if (!result.isError()) {
      result = decoder.flush(out);
    }
    String text = out.flip().toString();
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    if (marked == null && looksLikeUtf16(text)) {
      throw new IOException("it looks like UTF-16 without a byte-order mark; " + advice);
    }
    if (result.isError()) {
      Source decoded = new Source(text);
      throw new IOException(
          "the byte 0x"
              + Integer.toHexString(0x100 | (bytes[in.position()] & 0xFF)).substring(1)
              + " at line "
              + decoded.line(text.length())
              + ", column "
              + decoded.column(text.length())
              + " is not valid "
              + decoder.charset().name()
              + "; "
              + advice);
    }
    return text;
  }

  private static @Nullable Charset markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    return startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)
        ? StandardCharsets.UTF_16
        : null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    boolean same = bytes.length >= mark.length;
    for (int i = 0; same && i < mark.length; i++) {
      same = bytes[i] == (byte) mark[i];
    }
    return same;
  }

  /** Source text starts with ASCII, which in UTF-16 has a zero in one of its two bytes. */
  private static boolean looksLikeUtf16(String text) {
    return text.length() >= 2 && (text.charAt(0) == 0 || text.charAt(1) == 0);
  }
}
