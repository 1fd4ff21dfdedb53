package org.lambdajs.engine.regexp.charset;

/**
 * Which characters the {@code i} flag treats as one. Latin-1 is answered here, so that common
 * patterns never load the tables of {@link UnicodeCases}.
 */
public final class CaseFolding {
  private static final int CASE_BIT = 0x20;
  private static final int LATIN1_MAX = 0xFF;

  /** The ranges of Latin-1 capitals, each of which differs from its small letter by one bit. */
  private static final int[] CAPITALS = {'A', 'Z', 0xC0, 0xD6, 0xD8, 0xDE};

  /** Pairs of a Latin-1 letter and a variant beyond Latin-1: micro twice, y with diaeresis. */
  private static final int[] FAR_VARIANTS = {0xB5, 0x39C, 0xB5, 0x3BC, 0xFF, 0x178};

  /** The pairs that a Unicode pattern adds: Kelvin, long s, Angstrom, capital sharp s. */
  private static final int[] FAR_UNICODE_VARIANTS = {
    'k', 0x212A, 's', 0x17F, 0xE5, 0x212B, 0xDF, 0x1E9E
  };

  private CaseFolding() {}

  /** Returns {@code set} with every case variant of its members. */
  public static CodePointSet close(CodePointSet set, boolean unicode) {
    if (set.intersects(LATIN1_MAX + 1, Character.MAX_CODE_POINT)) {
      return UnicodeCases.of(unicode).close(set);
    }
    CodePointSet.Builder variants = new CodePointSet.Builder().add(set);
    for (int range = 0; range < set.rangeCount(); range++) {
      for (int i = 0; i < CAPITALS.length; i += 2) {
        addOtherCase(variants, set, range, CAPITALS[i], CAPITALS[i + 1]);
        addOtherCase(variants, set, range, CAPITALS[i] | CASE_BIT, CAPITALS[i + 1] | CASE_BIT);
      }
    }
    CodePointSet latin1 = variants.build();
    addFarVariants(variants, latin1, FAR_VARIANTS);
    if (unicode) {
      addFarVariants(variants, latin1, FAR_UNICODE_VARIANTS);
    }
    return variants.build();
  }

  public static boolean areVariants(int a, int b, boolean unicode) {
    if (a == b) {
      return true;
    }
    if ((a | b) <= LATIN1_MAX) {
      return (a ^ b) == CASE_BIT && isLatin1Capital(a & b);
    }
    UnicodeCases cases = UnicodeCases.of(unicode);
    return cases.canonicalize(a) == cases.canonicalize(b);
  }

  /** Returns the one spelling that {@code text} shares with its variants in a Unicode pattern. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      folded.appendCodePoint(
          codePoint < 0x80
              ? Character.toLowerCase(codePoint)
              : UnicodeCases.of(true).canonicalize(codePoint));
    }
    return folded.toString();
  }

  private static boolean isLatin1Capital(int character) {
    for (int i = 0; i < CAPITALS.length; i += 2) {
      if (character >= CAPITALS[i] && character <= CAPITALS[i + 1]) {
        return true;
      }
    }
    return false;
  }

  private static void addOtherCase(
      CodePointSet.Builder variants, CodePointSet set, int range, int firstLetter, int lastLetter) {
    int first = Math.max(set.first(range), firstLetter);
    int last = Math.min(set.last(range), lastLetter);
    if (first <= last) {
      variants.add(first ^ CASE_BIT, last ^ CASE_BIT);
    }
  }

  private static void addFarVariants(
      CodePointSet.Builder variants, CodePointSet latin1, int[] pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      if (latin1.contains(pairs[i])) {
        variants.add(pairs[i + 1], pairs[i + 1]);
      }
    }
  }
}
