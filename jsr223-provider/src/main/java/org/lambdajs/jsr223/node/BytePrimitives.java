package org.lambdajs.jsr223.node;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.value.Strings;

/** Turns text into bytes and back in the encodings of {@code Buffer}, and searches bytes. */
final class BytePrimitives {
  static final Map<String, Primitives.Body> ALL =
      Map.of(
          "encode", call -> call.wrap(encode(call, call.text(0), call.text(1))),
          "decode", call -> decode(call, call.text(1)),
          "utf8Length", call -> utf8Length(call, call.text(0)),
          "compare", BytePrimitives::compare,
          "indexOf", BytePrimitives::indexOf);

  private static final char REPLACEMENT = '\uFFFD';

  private BytePrimitives() {}

  private static byte[] encode(Call call, String text, String encoding) {
    long size = encoding.equals("utf8") ? utf8Length(call, text) : text.length();
    call.realm().agent.chargeAllocation(encoding.equals("utf16le") ? 2 * size : size);
    return switch (encoding) {
      case "utf8" -> (size == text.length() ? text : wellFormed(text)).getBytes(UTF_8);
      case "utf16le" -> {
        ByteBuffer units = ByteBuffer.allocate(2 * text.length()).order(ByteOrder.LITTLE_ENDIAN);
        units.asCharBuffer().put(text);
        yield units.array();
      }
      case "hex" -> fromHex(lowBytes(text));
      case "base64", "base64url" -> fromBase64(lowBytes(text));
      default -> lowBytes(text);
    };
  }

  private static boolean startsPair(CharSequence text, int index) {
    return Character.isHighSurrogate(text.charAt(index))
        && index + 1 < text.length()
        && Character.isLowSurrogate(text.charAt(index + 1));
  }

  private static int utf8Length(Call call, String text) {
    call.realm().agent.charge(text.length() / Call.BYTES_PER_UNIT);
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      // The second half of a pair adds the other three.
      length += unit < 0x80 ? 1 : unit < 0x800 ? 2 : startsPair(text, i) ? 1 : 3;
    }
    return length;
  }

  /** The JDK would write a question mark for a lone surrogate. */
  private static String wellFormed(String text) {
    char[] units = null;
    for (int i = 0; i < text.length(); i++) {
      if (startsPair(text, i)) {
        i++;
      } else if (Character.isSurrogate(text.charAt(i))) {
        units = units == null ? text.toCharArray() : units;
        units[i] = REPLACEMENT;
      }
    }
    return units == null ? text : new String(units);
  }

  private static byte[] lowBytes(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) text.charAt(i);
    }
    return bytes;
  }

  /** It ends at the first pair that is not hexadecimal. */
  private static byte[] fromHex(byte[] digits) {
    int size = 0;
    for (int i = 0;
        i + 1 < digits.length
            && HexFormat.isHexDigit(digits[i])
            && HexFormat.isHexDigit(digits[i + 1]);
        i += 2) {
      digits[size++] =
          (byte) (HexFormat.fromHexDigit(digits[i]) << 4 | HexFormat.fromHexDigit(digits[i + 1]));
    }
    return Arrays.copyOf(digits, size);
  }

  /** It takes both alphabets, skips what is in neither, and ends at the padding. */
  private static byte[] fromBase64(byte[] text) {
    int size = 0;
    for (int i = 0; i < text.length && text[i] != '='; i++) {
      byte digit = text[i] == '-' ? (byte) '+' : text[i] == '_' ? (byte) '/' : text[i];
      if (digit == '+' || digit == '/' || (digit > 0 && Character.isLetterOrDigit(digit))) {
        text[size++] = digit;
      }
    }
    return Base64.getDecoder().decode(Arrays.copyOf(text, size % 4 == 1 ? size - 1 : size));
  }

  private static String decode(Call call, String encoding) {
    ByteBuffer view = call.view(0);
    long size = view.remaining();
    long length =
        switch (encoding) {
          case "hex" -> 2 * size;
          case "base64", "base64url" -> (size + 2) / 3 * 4;
          default -> size;
        };
    call.realm()
        .agent
        .chargeAllocation(Footprint.ofString(Strings.checkLength(call.realm(), length)));
    int start = view.arrayOffset();
    return switch (encoding) {
      case "utf8" -> fromUtf8(call, view);
      case "utf16le" -> {
        CharBuffer units = view.order(ByteOrder.LITTLE_ENDIAN).asCharBuffer();
        yield units.toString();
      }
      case "hex" -> HexFormat.of().formatHex(view.array(), start, start + view.limit());
      case "base64" -> Base64.getEncoder().encodeToString(call.bytes(0));
      case "base64url" -> Base64.getUrlEncoder().withoutPadding().encodeToString(call.bytes(0));
      case "ascii" -> fromAscii(call.bytes(0));
      default -> new String(view.array(), start, view.limit(), ISO_8859_1);
    };
  }

  private static String fromAscii(byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] &= 0x7F;
    }
    return new String(bytes, ISO_8859_1);
  }

  private static String fromUtf8(Call call, ByteBuffer view) {
    String text = new String(view.array(), view.arrayOffset(), view.limit(), UTF_8);
    if (text.indexOf(REPLACEMENT) < 0) {
      return text;
    }
    // The JDK takes an encoded surrogate for one fault, and the web for one in each byte.
    byte[] bytes = call.bytes(0);
    for (int i = 0; i + 1 < bytes.length; i++) {
      if (bytes[i] == (byte) 0xED && (bytes[i + 1] & 0xE0) == 0xA0) {
        bytes[i] = (byte) 0xFF;
      }
    }
    return new String(bytes, UTF_8);
  }

  private static Object compare(Call call) {
    ByteBuffer left = call.view(0);
    ByteBuffer right = call.unpaidView(1);
    int at = left.mismatch(right);
    if (at < 0 || at == left.limit() || at == right.limit()) {
      return Integer.compare(left.limit(), right.limit());
    }
    return Integer.signum(Byte.compareUnsigned(left.get(at), right.get(at)));
  }

  /** Takes the bytes, what to find, the first place to try, and the step, which may be negative. */
  private static Object indexOf(Call call) {
    int step = call.integer(3);
    int at = call.integer(2);
    ByteBuffer bytes = call.unpaidView(0);
    ByteBuffer wanted = call.view(1);
    int size = wanted.limit();
    for (; at >= 0 && at <= bytes.limit() - size; at += step) {
      int from = bytes.arrayOffset() + at;
      int same =
          Arrays.mismatch(
              bytes.array(),
              from,
              from + size,
              wanted.array(),
              wanted.arrayOffset(),
              wanted.arrayOffset() + size);
      if (same < 0) {
        return at;
      }
      call.realm().agent.charge(1 + same / Call.BYTES_PER_UNIT);
    }
    return -1;
  }
}
