package org.lambdajs.engine.builtins.text;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.value.Strings;

/** Builds a string for a script: it charges as it grows, and refuses to pass the length limit. */
public final class TextBuilder {
  private final Realm realm;
  private final StringBuilder text = new StringBuilder();

  /** How long the text may become before more must be charged. */
  private int paidLength;

  public TextBuilder(Realm realm) {
    this.realm = realm;
  }

  public TextBuilder append(char unit) {
    reserve(1);
    text.append(unit);
    return this;
  }

  public TextBuilder append(String part) {
    reserve(part.length());
    text.append(part);
    return this;
  }

  /** Appends nothing unless {@code from} is before {@code to}. */
  public TextBuilder append(String source, int from, int to) {
    if (from < to) {
      reserve(to - from);
      text.append(source, from, to);
    }
    return this;
  }

  private void reserve(int more) {
    if (more > paidLength - text.length()) {
      int needed = Strings.checkLength(realm, (long) text.length() + more);
      int capacity = Math.min(Tuning.grownCapacity(needed), Strings.MAX_LENGTH);
      Substrings.chargeNew(realm, capacity - paidLength);
      paidLength = capacity;
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
