package org.lambdajs.engine.builtins.text;

import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Strings;

/** Cuts and finds parts of strings, and charges for it. */
public final class Substrings {
  /** The JDK compares this many characters in about the time of one turn of a loop. */
  private static final int CHARACTERS_PER_UNIT = 8;

  /** The JDK's search can't be stopped, and may take the product of the two lengths. */
  private static final int MAX_UNINTERRUPTED_NEEDLE = 32;

  private Substrings() {}

  /** Checks and charges for a string that is about to be made. */
  public static void chargeNew(Realm realm, long length) {
    realm.agent.chargeAllocation((long) Character.BYTES * Strings.checkLength(realm, length));
    realm.agent.noteAllocation(Footprint.HEADER);
  }

  public static void chargeScan(Realm realm, int characters) {
    realm.agent.charge(1 + characters / CHARACTERS_PER_UNIT);
  }

  public static boolean occursAt(Realm realm, String text, String needle, int position) {
    chargeScan(realm, needle.length());
    return text.startsWith(needle, position);
  }

  /** #sec-stringindexof */
  public static int indexOf(Realm realm, String text, String needle, int from) {
    String head = head(needle);
    int position = from;
    while (position <= text.length() - needle.length()) {
      int found =
          head.length() == 1
              ? text.indexOf(head.charAt(0), position)
              : text.indexOf(head, position);
      chargeScan(realm, (found < 0 ? text.length() : found) - position);
      if (found < 0 || head.length() == needle.length() || occursAt(realm, text, needle, found)) {
        return found;
      }
      position = found + 1;
    }
    return -1;
  }

  /** #sec-stringlastindexof */
  public static int lastIndexOf(Realm realm, String text, String needle, int from) {
    String head = head(needle);
    int position = Math.min(from, text.length() - needle.length());
    while (position >= 0) {
      int found = text.lastIndexOf(head, position);
      chargeScan(realm, position - found);
      if (found < 0 || head.length() == needle.length() || occursAt(realm, text, needle, found)) {
        return found;
      }
      position = found - 1;
    }
    return -1;
  }

  private static String head(String needle) {
    return needle.substring(0, Math.min(needle.length(), MAX_UNINTERRUPTED_NEEDLE));
  }
}
