package org.lambdajs.engine.builtins.intl.collation;

import com.ibm.icu.lang.UCharacter;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Strings;

/** A long string that charges for each look at it, so that a limit can stop a comparison. */
final class MeteredText implements CharSequence {
  /** Sorting a run of combining marks takes quadratic time, and looks at each only once. */
  private static final int MAX_MARKS = 1_000;

  private final Realm realm;
  private final String text;

  MeteredText(Realm realm, String text) {
    this.realm = realm;
    this.text = text;
    for (int i = 0, marks = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      marks = isMark(codePoint) ? marks + 1 : 0;
      realm.agent.charge(1L + marks);
      if (marks > MAX_MARKS) {
        throw realm.rangeError(
            "Intl can't compare a text with more than " + MAX_MARKS + " accents on one letter");
      }
    }
  }

  private static boolean isMark(int codePoint) {
    // Some vowel signs of Tibetan have no class themselves, and decompose into marks that have.
    return UCharacter.getCombiningClass(codePoint) != 0
        || Character.getType(codePoint) == Character.NON_SPACING_MARK;
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    realm.agent.charge(1);
    return text.charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return Strings.cut(realm, text, start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
