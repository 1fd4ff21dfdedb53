package org.lambdajs.engine.runtime.error;

import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant. */
public final class Spelling {
  /** Comparing takes quadratic time, and nobody types a longer name. */
  private static final int MAX_LENGTH = 64;

  /** More slips than this make another word, however long it is. */
  private static final int MAX_SLIPS = 2;

  private static final int LETTERS_PER_SLIP = 3;

  private Spelling() {}

  /** The nearest other name, or the first in the alphabet of several; null if none is near. */
  public static @Nullable String nearest(String typed, Iterable<String> names) {
    String best = null;
    int fewest = Integer.MAX_VALUE;
    for (String name : names) {
      if (!name.equals(typed) && isNear(typed, name)) {
        int slips = slips(typed, name);
        if (best == null || slips < fewest || (slips == fewest && name.compareTo(best) < 0)) {
          best = name;
          fewest = slips;
        }
      }
    }
    return best;
  }

  public static boolean isNear(String typed, String name) {
    int allowed = Math.min(MAX_SLIPS, typed.length() / LETTERS_PER_SLIP);
    return typed.length() <= MAX_LENGTH
        && Math.abs(typed.length() - name.length()) <= allowed
        && slips(typed, name) <= allowed;
  }

  /** A slip adds, drops or changes a letter, or swaps two. Case makes no difference. */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int least = Math.min(cost[i - 1][j], cost[i][j - 1]) + 1;
        least = Math.min(least, cost[i - 1][j - 1] + (isSame(a, i, b, j) ? 0 : 1));
        if (i > 1 && j > 1 && isSame(a, i, b, j - 1) && isSame(a, i - 1, b, j)) {
          least = Math.min(least, cost[i - 2][j - 2] + 1);
        }
        cost[i][j] = least;
      }
    }
    return cost[a.length()][b.length()];
  }

  /** The places count from 1. */
  private static boolean isSame(String a, int i, String b, int j) {
    return a.regionMatches(true, i - 1, b, j - 1, 1);
  }
}
