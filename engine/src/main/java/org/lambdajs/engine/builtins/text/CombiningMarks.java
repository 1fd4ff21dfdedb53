package org.lambdajs.engine.builtins.text;

import org.lambdajs.engine.runtime.Realm;

/** Whatever normalizes a text sorts each run of marks, in quadratic time that nothing can stop. */
public final class CombiningMarks {
  private static final int FIRST_MARK = 0x300;

  /** No real text has a longer run, and sorting it takes no time to speak of. */
  private static final int FREE_RUN = 32;

  /** Half-width voicing marks count as letters, but their compatibility forms are marks. */
  private static final int VOICED = 0xFF9E;

  private static final int SEMI_VOICED = 0xFF9F;

  private CombiningMarks() {}

  public static void chargeSorting(Realm realm, String text) {
    long moves = 0;
    int run = 0;
    for (int i = 0; text.length() > FREE_RUN && i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      run = codePoint >= FIRST_MARK && mayBeMark(codePoint) ? run + 1 : 0;
      moves += run > FREE_RUN ? run : 0;
    }
    realm.agent.chargeUnstoppable(moves);
  }

  /** ICU4J knows marks that the JDK doesn't, and drops format characters between marks. */
  private static boolean mayBeMark(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.FORMAT,
          Character.UNASSIGNED ->
          true;
      default -> codePoint == VOICED || codePoint == SEMI_VOICED;
    };
  }
}
