package org.lambdajs.engine.icu;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.util.Locale;

/** What the language itself needs of Unicode: from ICU4J, or else from the JDK's older tables. */
public final class CodePoints {
  private static final int DOTTED_CAPITAL_I = 0x130;
  private static final int DOTLESS_SMALL_I = 0x131;

  private CodePoints() {}

  public static boolean isIdentifierStart(int codePoint) {
    return Icu.isPresent()
        ? UCharacter.hasBinaryProperty(codePoint, UProperty.ID_START)
        : Character.isUnicodeIdentifierStart(codePoint);
  }

  public static boolean isIdentifierPart(int codePoint) {
    return Icu.isPresent()
        ? UCharacter.hasBinaryProperty(codePoint, UProperty.ID_CONTINUE)
        : Character.isUnicodeIdentifierPart(codePoint)
            && !Character.isIdentifierIgnorable(codePoint);
  }

  /** The simple case folding. */
  public static int foldCase(int codePoint) {
    if (Icu.isPresent()) {
      return UCharacter.foldCase(codePoint, true);
    }
    return codePoint == DOTTED_CAPITAL_I || codePoint == DOTLESS_SMALL_I
        ? codePoint
        : Character.toLowerCase(Character.toUpperCase(codePoint));
  }

  public static int toUpperCase(int codePoint) {
    return Icu.isPresent() ? UCharacter.toUpperCase(codePoint) : Character.toUpperCase(codePoint);
  }

  public static String toUpperCase(String text, Locale locale) {
    return Icu.isPresent() ? UCharacter.toUpperCase(locale, text) : text.toUpperCase(locale);
  }

  public static String toLowerCase(String text, Locale locale) {
    return Icu.isPresent() ? UCharacter.toLowerCase(locale, text) : text.toLowerCase(locale);
  }
}
