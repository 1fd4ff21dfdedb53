package org.lambdajs.engine.builtins.string;

import com.ibm.icu.text.Normalizer2;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.text.CombiningMarks;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.icu.CodePoints;
import org.lambdajs.engine.icu.Icu;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Realm;

/** The calls into ICU, or without it the JDK, kept apart so that simple strings load neither. */
final class IcuText {
  private static final FirstUse CASES = new FirstUse();
  private static final FirstUse.ByName FORMS = new FirstUse.ByName(1);

  /** ICU can't be stopped, so long text goes to it in pieces of about this length. */
  private static final int PIECE_LENGTH = 4096;

  private static final int FIRST_MARK = 0x300;

  private IcuText() {}

  static String changeCase(Realm realm, String text, Locale locale, boolean upper) {
    CASES.expect(realm.agent);
    TextBuilder changed = new TextBuilder(realm);
    int space = 0;
    for (int start = 0, end; start < text.length(); start = end) {
      // A letter's case may depend on its neighbours, but never on what is beyond a space.
      if (space >= 0 && space < start + PIECE_LENGTH) {
        space = text.indexOf(' ', start + PIECE_LENGTH);
      }
      end = space < 0 ? text.length() : space;
      if (!Icu.isPresent() && end - start > 2 * PIECE_LENGTH) {
        // The JDK takes quadratic time over letters that grow.
        end = text.offsetByCodePoints(start, PIECE_LENGTH);
      }
      realm.agent.charge(end - start);
      String piece = text.substring(start, end);
      changed.append(
          upper ? CodePoints.toUpperCase(piece, locale) : CodePoints.toLowerCase(piece, locale));
    }
    return changed.toString();
  }

  static String normalize(Realm realm, String text, String form) {
    FORMS.of(form).expect(realm.agent);
    Normalizer2 normalizer = Icu.isPresent() ? normalizer(form) : null;
    TextBuilder normalized = new TextBuilder(realm);
    for (int start = 0, end; start < text.length(); start = end) {
      end = Math.min(start + PIECE_LENGTH, text.length());
      while (end < text.length() && !isBoundary(normalizer, text, end)) {
        realm.agent.charge(1);
        end++;
      }
      realm.agent.charge(end - start);
      String piece = text.substring(start, end);
      CombiningMarks.chargeSorting(realm, piece);
      normalized.append(
          normalizer != null
              ? normalizer.normalize(piece)
              : Normalizer.normalize(piece, Normalizer.Form.valueOf(form)));
    }
    return normalized.toString();
  }

  private static Normalizer2 normalizer(String form) {
    return switch (form) {
      case "NFC" -> Normalizer2.getNFCInstance();
      case "NFD" -> Normalizer2.getNFDInstance();
      case "NFKC" -> Normalizer2.getNFKCInstance();
      default -> Normalizer2.getNFKDInstance();
    };
  }

  private static boolean isBoundary(@Nullable Normalizer2 normalizer, String text, int position) {
    if (Character.isSurrogatePair(text.charAt(position - 1), text.charAt(position))) {
      return false;
    }
    int next = text.codePointAt(position);
    if (normalizer != null) {
      return normalizer.hasBoundaryBefore(next);
    }
    return next < FIRST_MARK || Character.isIdeographic(next) || Character.isUpperCase(next);
  }
}
