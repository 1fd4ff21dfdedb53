package org.lambdajs.engine.builtins.string;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Collator;
import com.ibm.icu.text.Normalizer2;
import java.util.Locale;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Realm;

/** The calls into ICU, kept apart so that it loads only when a string needs it. */
final class IcuText {
  /** ICU can't be stopped, so long text goes to it in pieces of about this length. */
  private static final int PIECE_LENGTH = 4096;

  private IcuText() {}

  static String changeCase(Realm realm, String text, Locale locale, boolean upper) {
    TextBuilder changed = new TextBuilder(realm);
    for (int start = 0, end; start < text.length(); start = end) {
      // A letter's case may depend on its neighbours, but never on what is beyond a space.
      int space = text.indexOf(' ', start + PIECE_LENGTH);
      end = space < 0 ? text.length() : space;
      realm.agent.charge(end - start);
      String piece = text.substring(start, end);
      changed.append(
          upper ? UCharacter.toUpperCase(locale, piece) : UCharacter.toLowerCase(locale, piece));
    }
    return changed.toString();
  }

  static String normalize(Realm realm, String text, String form) {
    Normalizer2 normalizer =
        switch (form) {
          case "NFC" -> Normalizer2.getNFCInstance();
          case "NFD" -> Normalizer2.getNFDInstance();
          case "NFKC" -> Normalizer2.getNFKCInstance();
          default -> Normalizer2.getNFKDInstance();
        };
    TextBuilder normalized = new TextBuilder(realm);
    for (int start = 0, end; start < text.length(); start = end) {
      end = Math.min(start + PIECE_LENGTH, text.length());
      for (int marks = 1; end < text.length() && !isBoundary(normalizer, text, end); marks++) {
        // Sorting a run of combining marks takes quadratic time.
        realm.agent.charge(marks);
        end++;
      }
      realm.agent.charge(end - start);
      normalized.append(normalizer.normalize(text.substring(start, end)));
    }
    return normalized.toString();
  }

  private static boolean isBoundary(Normalizer2 normalizer, String text, int position) {
    return !Character.isSurrogatePair(text.charAt(position - 1), text.charAt(position))
        && normalizer.hasBoundaryBefore(text.codePointAt(position));
  }

  static int compare(Realm realm, String one, String other) {
    Locale locale = realm.agent.host.locale();
    if (realm.state(LocalCollator.class) instanceof LocalCollator known
        && known.locale.equals(locale)) {
      return known.collator.compare(one, other);
    }
    Collator collator = Collator.getInstance(locale);
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    realm.setState(LocalCollator.class, new LocalCollator(locale, collator.freeze()));
    return collator.compare(one, other);
  }

  private record LocalCollator(Locale locale, Collator collator) {}
}
