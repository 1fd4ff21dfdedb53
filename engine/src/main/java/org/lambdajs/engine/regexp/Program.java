package org.lambdajs.engine.regexp;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.regexp.pattern.PatternLimits;
import org.lambdajs.engine.regexp.pattern.PatternTree;

/**
 * The code of a pattern, never changed once built. The first registers hold the start and end of
 * each group; loops and lookarounds use the rest.
 */
final class Program {
  final int[] code;
  final CharacterClass[] classes;
  final int[] bitmaps;
  final int groupCount;
  final int registerCount;
  final boolean unicode;
  final SearchPlan search;

  // Threads share these three without a lock: a lost write only delays or repeats a compilation.
  int heat;
  boolean staysInterpreted;
  @Nullable PatternCode generated;

  Program(
      PatternTree tree, int[] code, CharacterClass[] classes, int[] bitmaps, int registerCount) {
    this.code = code;
    this.classes = classes;
    this.bitmaps = bitmaps;
    this.groupCount = tree.groupCount();
    this.registerCount = registerCount;
    this.unicode = tree.unicode();
    this.search = new SearchPlan(tree);
  }

  /** Adds interpreted steps to the heat, up to the point at which any matcher would compile. */
  void warm(long steps) {
    if (heat < PatternLimits.HOT_STEPS) {
      heat = (int) Math.min(heat + steps, PatternLimits.HOT_STEPS);
    }
  }

  long estimatedBytes() {
    long bytes = 400 + (long) Integer.BYTES * (code.length + bitmaps.length);
    for (CharacterClass characterClass : classes) {
      bytes += characterClass.estimatedBytes();
    }
    return bytes;
  }
}
