package org.lambdajs.it.test262;

import org.jspecify.annotations.Nullable;

/** How a test ended. A test with a {@code proposal} needs that feature, and was not run. */
record Outcome(
    String path, boolean needsModulesOrUsing, @Nullable String proposal, @Nullable String failure) {

  boolean ran() {
    return proposal == null;
  }

  boolean passed() {
    return ran() && failure == null;
  }

  boolean failed() {
    return failure != null;
  }

  /** The failure on one short line of plain characters. */
  String reason() {
    String line = String.valueOf(failure).replaceAll("[«»]", "'").replaceAll("[^!-~]+", " ").trim();
    return line.length() <= 170 ? line : line.substring(0, 167) + "...";
  }
}
