package org.lambdajs.engine.builtins.binary;

import java.util.HexFormat;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** Reads base64 or hexadecimal text into a range of bytes. On an error, what it wrote stays. */
final class ByteDecoder {
  /** What to do with base64 that ends in less than four characters. */
  enum LastChunk {
    LOOSE,
    STRICT,
    STOP_BEFORE_PARTIAL
  }

  private static final String LETTERS_AND_DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
  private static final int BITS_PER_DIGIT = 6;

  private final Realm realm;
  private final String text;
  private final byte[] target;
  private final int start;
  private final int room;

  /** How many characters have been turned into bytes. */
  private int read;

  private int written;

  ByteDecoder(Realm realm, String text, byte[] target, int start, int room) {
    realm.agent.chargeUnstoppable(text.length());
    this.realm = realm;
    this.text = text;
    this.target = target;
    this.start = start;
    this.room = room;
  }

  int written() {
    return written;
  }

  /** The result of {@code setFromBase64} and {@code setFromHex}. */
  JsObject progress() {
    JsObject result = realm.newObject(2);
    result.putOwn("read", read, Attributes.ALL);
    result.putOwn("written", written, Attributes.ALL);
    return result;
  }

  /** #sec-fromhex */
  void decodeHex() {
    if (text.length() % 2 != 0) {
      throw realm.syntaxError("Hexadecimal text must have an even number of digits");
    }
    for (; read < text.length() && written < room; read += 2) {
      if (!HexFormat.isHexDigit(text.charAt(read))
          || !HexFormat.isHexDigit(text.charAt(read + 1))) {
        throw realm.syntaxError("Invalid hexadecimal digits at position " + read);
      }
      target[start + written++] = (byte) HexFormat.fromHexDigits(text, read, read + 2);
    }
  }

  /** #sec-frombase64 */
  void decodeBase64(boolean urlSafe, LastChunk lastChunk) {
    String alphabet = LETTERS_AND_DIGITS + (urlSafe ? "-_" : "+/");
    int chunk = 0;
    int digits = 0;
    int index = 0;
    while (written < room) {
      index = skipSpace(index);
      if (index == text.length() || text.charAt(index) == '=') {
        finishBase64(index, chunk, digits, lastChunk);
        return;
      }
      int value = alphabet.indexOf(text.charAt(index));
      if (value < 0) {
        throw realm.syntaxError("Invalid base64 character at position " + index);
      }
      if (digits > room - written) {
        return;
      }
      index++;
      chunk = (chunk << BITS_PER_DIGIT) | value;
      if (++digits == 4) {
        write(chunk, 3);
        read = index;
        chunk = 0;
        digits = 0;
      }
    }
  }

  /** Handles the padding, if any, that starts at {@code index}, and the digits before it. */
  private void finishBase64(int index, int chunk, int digits, LastChunk lastChunk) {
    int padding = 0;
    int end = index;
    while (end < text.length() && text.charAt(end) == '=') {
      padding++;
      end = skipSpace(end + 1);
    }
    if (padding > 0 && (digits < 2 || digits + padding > 4 || end < text.length())) {
      throw realm.syntaxError("Misplaced base64 padding at position " + index);
    }
    if (digits > 0 && digits + padding < 4) {
      if (lastChunk == LastChunk.STOP_BEFORE_PARTIAL) {
        return;
      }
      if (lastChunk == LastChunk.STRICT || digits == 1 || padding > 0) {
        throw realm.syntaxError("The base64 text ends in an incomplete group of characters");
      }
    }
    int spareBits = digits * BITS_PER_DIGIT % Byte.SIZE;
    if (lastChunk == LastChunk.STRICT && (chunk & ((1 << spareBits) - 1)) != 0) {
      throw realm.syntaxError("The last base64 character has unused bits that are not zero");
    }
    write(chunk >> spareBits, digits - 1);
    read = text.length();
  }

  private void write(int bits, int count) {
    for (int i = count - 1; i >= 0; i--) {
      target[start + written++] = (byte) (bits >> (i * Byte.SIZE));
    }
  }

  private int skipSpace(int from) {
    int index = from;
    while (index < text.length()
        && text.charAt(index) <= ' '
        && " \t\n\f\r".indexOf(text.charAt(index)) >= 0) {
      index++;
    }
    return index;
  }
}
