package org.lambdajs.engine.runtime.object;

import org.lambdajs.engine.runtime.value.Symbol;

/**
 * Property keys. A key is an {@code Integer} that is not negative, a {@link Symbol}, or a {@code
 * String} that does not spell such an integer. The last two are <i>names</i>.
 */
public final class Keys {
  public static final long MAX_ARRAY_INDEX = 0xFFFF_FFFEL;

  private static final int MAX_INDEX_DIGITS = 10;

  private Keys() {}

  public static Object of(String text) {
    long index = parseIndex(text);
    return index >= 0 && index <= Integer.MAX_VALUE ? (Object) (int) index : text;
  }

  public static Object of(long index) {
    return index >= 0 && index <= Integer.MAX_VALUE ? (Object) (int) index : Long.toString(index);
  }

  /** The key as a script sees it: a string or a symbol. */
  public static Object toValue(Object key) {
    return key instanceof Integer ? key.toString() : key;
  }

  /** The array index that a key stands for, up to 2^32 - 2, or -1. */
  public static long arrayIndex(Object key) {
    if (key instanceof Integer index) {
      return index;
    }
    return key instanceof String text ? parseIndex(text) : -1;
  }

  public static boolean isPrivate(Object key) {
    return key instanceof Symbol symbol && symbol.isPrivate();
  }

  /** #sec-setfunctionname */
  public static String functionName(Object key) {
    if (key instanceof Symbol symbol && !symbol.isPrivate()) {
      return symbol.description() == null ? "" : "[" + symbol.description() + "]";
    }
    return key.toString();
  }

  private static long parseIndex(String text) {
    int length = text.length();
    if (length == 0 || length > MAX_INDEX_DIGITS || (length > 1 && text.charAt(0) == '0')) {
      return -1;
    }
    long index = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9') {
        return -1;
      }
      index = index * 10 + (c - '0');
    }
    return index <= MAX_ARRAY_INDEX ? index : -1;
  }
}
