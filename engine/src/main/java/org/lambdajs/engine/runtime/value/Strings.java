package org.lambdajs.engine.runtime.value;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;

/** String values, which are a {@code String} or a {@link Rope}; {@code toString} flattens. */
public final class Strings {
  /** The longest string, as in V8. Two bytes for each character still fit a Java array. */
  public static final int MAX_LENGTH = (1 << 29) - 24;

  private static final String[] LATIN_1 = new String[256];

  /** Nothing charges for the string of one character, so each is made once. */
  private static final class Wide {
    private static final @Nullable String[] @Nullable [] PAGES = new String[1 << Byte.SIZE][];

    static String of(char c) {
      @Nullable String[] page = PAGES[c >> Byte.SIZE];
      if (page == null) {
        page = new String[1 << Byte.SIZE];
        PAGES[c >> Byte.SIZE] = page;
      }
      String known = page[c & 0xFF];
      if (known == null) {
        known = String.valueOf(c);
        page[c & 0xFF] = known;
      }
      return known;
    }
  }

  private Strings() {}

  public static boolean isString(Object value) {
    return value instanceof String || value instanceof Rope;
  }

  public static int length(Object string) {
    return string instanceof String flat ? flat.length() : ((Rope) string).length();
  }

  public static String of(char c) {
    if (c >= LATIN_1.length) {
      return Wide.of(c);
    }
    String known = LATIN_1[c];
    if (known == null) {
      known = String.valueOf(c).intern();
      LATIN_1[c] = known;
    }
    return known;
  }

  public static Object concat(Realm realm, Object left, Object right) {
    int leftLength = length(left);
    int rightLength = length(right);
    if (leftLength == 0 || rightLength == 0) {
      return leftLength == 0 ? right : left;
    }
    int length = checkLength(realm, (long) leftLength + rightLength);
    boolean flat = length < Tuning.MIN_ROPE_LENGTH;
    realm.agent.chargeAllocation(Footprint.ofString(flat ? length : 0));
    return flat
        ? ((String) left).concat((String) right)
        : new Rope(realm.agent, left, right, length);
  }

  /** Returns the empty string unless {@code from} is before {@code to}. */
  public static String cut(Realm realm, String text, int from, int to) {
    if (to - from <= 1) {
      return from < to ? of(text.charAt(from)) : "";
    }
    realm.agent.chargeAllocation((long) Character.BYTES * (to - from));
    realm.agent.noteAllocation(Footprint.OBJECT);
    return text.substring(from, to);
  }

  /** For a new string whose length is bounded by what the script has paid for before. */
  public static String made(Realm realm, String text) {
    realm.agent.chargeTemporary((long) Footprint.OBJECT + text.length());
    return text;
  }

  /** Refuses a string that would be too long, before it is built. */
  public static int checkLength(Realm realm, long length) {
    if (length > MAX_LENGTH) {
      throw realm.rangeError("Invalid string length: the limit is " + MAX_LENGTH + " characters");
    }
    return (int) length;
  }

  /** White space or a line terminator, as {@code trim} and number parsing see it. */
  public static boolean isSpace(char c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return c == 0xFEFF || Character.isSpaceChar(c);
  }

  public static String trim(String text, boolean start, boolean end) {
    int from = 0;
    int to = text.length();
    while (start && from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (end && to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }
}
